// Oddshell writes frames to a few pictures in turn, and renames an empty file to say which is the
// latest: "2-517.latest" is frame 517, in 2.bmp. Nothing runs here while the scene rests.
import QtQuick 2.15
import Qt.labs.folderlistmodel 2.15

Item {
    id: root

    property string folder
    property string latest
    property Image front: first
    readonly property Image back: front === first ? second : first

    // Frames that come while one is being read are skipped.
    function load() {
        if (!latest || back.status === Image.Loading) return;
        const address = `${folder}/${latest.split("-")[0]}.bmp?${latest}`;
        if (String(front.source) !== address) back.source = address;
    }

    function show(picture) {
        if (picture.status === Image.Ready) front = picture;
        Qt.callLater(load);
    }

    onLatestChanged: load()

    component Picture: Image {
        anchors.fill: parent
        asynchronous: true
        cache: false
    }

    Picture {
        id: first
        visible: root.front === first
        onStatusChanged: root.show(first)
    }

    Picture {
        id: second
        visible: root.front === second
        onStatusChanged: root.show(second)
    }

    Repeater {
        model: FolderListModel {
            folder: root.folder
            nameFilters: ["*.latest"]
            showDirs: false
        }

        Item {
            readonly property string name: model.fileBaseName
            onNameChanged: root.latest = name
        }
    }
}
