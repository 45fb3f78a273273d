import QtQuick

// The light on a key or a pedal that is to be struck next. Its rim makes it show on ivory as on ebony.
Rectangle {
    id: lamp

    required property color light

    objectName: "lamp"
    height: width
    radius: width / 2
    border.color: Qt.darker(light, 3.2)
    border.width: Math.max(1, width * 0.09)
    gradient: Gradient {
        GradientStop { position: 0; color: Qt.lighter(lamp.light, 1.25) }
        GradientStop { position: 1; color: Qt.darker(lamp.light, 1.25) }
    }

    Rectangle {
        anchors.centerIn: parent
        width: lamp.width * 0.38
        height: width
        radius: width / 2
        color: "white"
    }
}
