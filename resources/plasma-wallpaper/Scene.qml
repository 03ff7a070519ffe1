// Lets Oddshell's window show through, or shows the frames that Oddshell hands over.
import QtQuick 2.15
import QtQuick.Window 2.15

Item {
    id: root

    /** The entries of main.xml. */
    property var settings
    /** A function that sets the desktop's wallpaper type, which destroys this item. */
    property var changeType
    readonly property string beaconAddress: settings.Beacon
    readonly property string framesAddress: settings.Frames
    readonly property var seeThroughWindow: framesAddress ? null : Window.window

    function canReachOddshell() {
        beacon.source = "";
        beacon.source = beaconAddress;
        return beacon.status === Image.Ready;
    }

    function answer() {
        const canShow = !framesAddress || frames.status === Loader.Ready;
        if (settings.Answer === beaconAddress || !canShow || !canReachOddshell()) return;
        settings.Answer = beaconAddress;
        // Plasma 5 saves by itself.
        if (settings.writeConfig) settings.writeConfig();
    }

    anchors.fill: parent
    onSeeThroughWindowChanged: if (seeThroughWindow) seeThroughWindow.color = "transparent"
    onBeaconAddressChanged: Qt.callLater(answer)

    // A pixel that is reached through Oddshell's entry in /proc, and so loads only while Oddshell lives.
    Image {
        id: beacon
        cache: false
        visible: false
    }

    // If Oddshell is killed, the user's own wallpaper comes back.
    Timer {
        interval: 2000
        repeat: true
        running: true
        onTriggered: {
            if (root.canReachOddshell()) root.answer();
            // Later, because Qt aborts if an item is destroyed inside one of its signal handlers.
            else Qt.callLater(root.changeType, root.settings.Previous);
        }
    }

    // Loaded only where it is needed, as a system may lack the module that it imports.
    Loader {
        id: frames
        anchors.fill: parent
        source: root.framesAddress ? "Frames.qml" : ""
        onLoaded: item.folder = Qt.binding(() => root.framesAddress)
    }
}
