import QtQuick
import org.kde.plasma.plasmoid

WallpaperItem {
    id: root

    Scene {
        settings: root.configuration
        changeType: (type) => root.Plasmoid.wallpaperPlugin = type
    }
}
