pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// A rotary speaker with its louvres cut away, seen from the front. Horn and drum stand at the engine's angles.
Wood {
    id: cabinet

    required property RotorModel rotor
    readonly property real hornRadians: rotor.hornTurns * 2 * Math.PI
    // From behind, through the front, to behind again.
    readonly property real drumRadians: ((rotor.drumTurns % 1 + 1.5) % 1 - 0.5) * 2 * Math.PI

    component Compartment: Rectangle {
        x: Math.round(parent.width * 0.09)
        width: parent.width - 2 * x
        radius: width * 0.04
        border.color: "black"
        gradient: Gradient {
            GradientStop { position: 0; color: "#060403" }
            GradientStop { position: 1; color: "#2b190d" }
        }
    }

    upright: true
    bevel: width * 0.07
    Accessible.role: Accessible.Graphic
    Accessible.name: rotor.label

    Art {
        x: -cabinet.width * 0.3
        y: cabinet.height * 0.85
        z: -1
        width: cabinet.width * 1.6
        height: cabinet.height * 0.28
        name: "glow"
    }
    Wood {
        x: -cabinet.width * 0.025
        width: cabinet.width - 2 * x
        height: cabinet.height * 0.05
        bevel: height
    }
    Wood {
        x: -cabinet.width * 0.025
        y: cabinet.height - height
        width: cabinet.width - 2 * x
        height: cabinet.height * 0.06
        bevel: height
        gloom: 0.25
    }
    Compartment {
        id: upper

        y: cabinet.height * 0.085
        height: cabinet.height * 0.24

        Rectangle {
            x: (upper.width - width) / 2
            y: upper.height * 0.45
            width: upper.width * 0.1
            height: upper.height * 0.55 - 1
            color: "#4d4137"
        }
        // One bell sounds and the other balances it.
        Repeater {
            model: 2

            Item {
                id: bell

                required property int index
                readonly property real sideways: Math.sin(cabinet.hornRadians + index * Math.PI)
                readonly property real forward: Math.cos(cabinet.hornRadians + index * Math.PI)

                x: upper.width / 2
                y: upper.height * 0.46
                z: 2 + forward

                Art {
                    id: flare

                    y: -height / 2
                    width: upper.width * 0.4
                    height: upper.height * 0.66
                    name: "horn"
                    transform: Scale { xScale: bell.sideways }
                }
                Art {
                    x: flare.width * bell.sideways - width / 2
                    y: -height / 2
                    z: bell.forward
                    width: flare.height
                    height: flare.height
                    name: "horn-mouth"
                    tint: bell.index === 0 ? "#b07a30" : "#4a3d32"
                    transform: Scale {
                        origin.x: flare.height / 2
                        xScale: Math.max(0.06, Math.abs(bell.forward))
                    }
                }
            }
        }
    }
    Repeater {
        model: 3

        Rectangle {
            required property int index

            x: cabinet.width * 0.18
            y: cabinet.height * (0.385 + index * 0.05)
            width: cabinet.width - 2 * x
            height: cabinet.height * 0.02
            radius: height / 2
            color: "#140b06"
        }
    }
    Compartment {
        id: lower

        y: cabinet.height * 0.56
        height: cabinet.height * 0.345

        Item {
            id: drum

            function edgeAt(radians: real): real {
                return width / 2 * (1 + Math.sin(Math.max(-Math.PI / 2, Math.min(Math.PI / 2, radians))));
            }

            anchors.fill: parent
            anchors.margins: lower.width * 0.07

            Rectangle {
                anchors.fill: parent
                color: "#c09a63"
            }
            Repeater {
                model: 8

                Rectangle {
                    required property int index
                    readonly property real radians: cabinet.drumRadians + (index + 0.5) * Math.PI / 4

                    x: drum.width / 2 * (1 + Math.sin(radians))
                    width: 1
                    height: drum.height
                    visible: Math.cos(radians) > 0.1
                    color: "#7d5f37"
                }
            }
            // The scoop that the bass leaves by.
            Rectangle {
                x: drum.edgeAt(cabinet.drumRadians - 0.8)
                y: drum.height * 0.11
                width: drum.edgeAt(cabinet.drumRadians + 0.8) - x
                height: drum.height - 2 * y
                gradient: Gradient {
                    GradientStop { position: 0; color: "black" }
                    GradientStop { position: 0.55; color: "#1c1007" }
                    GradientStop { position: 1; color: "#6b4820" }
                }
            }
            Rectangle {
                anchors.fill: parent
                gradient: Gradient {
                    orientation: Gradient.Horizontal

                    GradientStop { position: 0; color: "#d0000000" }
                    GradientStop { position: 0.18; color: "#40000000" }
                    GradientStop { position: 0.42; color: "#00000000" }
                    GradientStop { position: 0.8; color: "#60000000" }
                    GradientStop { position: 1; color: "#e0000000" }
                }
            }
        }
    }
}
