<?xml version="1.0" encoding="UTF-8"?>
<kcfg xmlns="http://www.kde.org/standards/kcfg/1.0">
  <kcfgfile name=""/>
  <group name="General">
    <entry name="Beacon" type="String">
      <label>A picture that loads only while Oddshell runs</label>
    </entry>
    <entry name="Answer" type="String">
      <label>The beacon, repeated by the plugin to say that it works</label>
    </entry>
    <entry name="Frames" type="String">
      <label>The folder of frames to show. With none, the desktop is transparent</label>
    </entry>
    <entry name="Previous" type="String">
      <label>The wallpaper type to go back to</label>
      <default>org.kde.image</default>
    </entry>
  </group>
</kcfg>
