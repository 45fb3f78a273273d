pragma ComponentBehavior: Bound
import QtQuick
import Halfmoon

// The front pipes above the console, in towers and flats.
Rectangle {
    id: facade

    readonly property int towers: 2 * Math.max(1, Math.round(width / height / 6)) + 1
    readonly property int pipesInTower: 9
    readonly property real towerWidth: width / towers

    color: "#070504"
    clip: true

    Repeater {
        model: facade.towers

        Item {
            id: tower

            required property int index
            readonly property real post: Math.round(facade.towerWidth * 0.04)
            readonly property real pitch: (width - 2 * post) / facade.pipesInTower

            x: Math.round(index * facade.towerWidth)
            width: Math.round((index + 1) * facade.towerWidth) - x
            height: facade.height

            Repeater {
                model: facade.pipesInTower

                Art {
                    required property int index
                    // The mouths rise toward the middle of one tower, and dip in the next.
                    readonly property real rise: Math.abs(index / (facade.pipesInTower - 1) - 0.5) * 2

                    x: Math.round(tower.post + (index + 0.06) * tower.pitch)
                    y: tower.height - height
                    width: Math.round(tower.pitch * 0.88)
                    height: Math.round(tower.height * (1.2 + 1.2 * (tower.index % 2 ? rise : 1 - rise)))
                    name: "front-pipe"
                }
            }
            Repeater {
                model: 2

                Wood {
                    required property int index

                    x: index * (tower.width - width)
                    width: tower.post
                    height: tower.height
                    upright: true
                    bevel: width / 2
                    gloom: 0.3
                }
            }
        }
    }
    Shade {
        width: facade.width
        height: facade.height * 0.6
    }
}
