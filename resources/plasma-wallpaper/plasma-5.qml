import QtQuick 2.15

Item {
    Scene {
        settings: wallpaper.configuration
        changeType: (type) => wallpaper.parent.nativeInterface.wallpaper = type
    }
}
