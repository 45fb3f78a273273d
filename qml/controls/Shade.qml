import QtQuick

// The shadow that an edge above throws.
Rectangle {
    gradient: Gradient {
        GradientStop { position: 0; color: "#c0000000" }
        GradientStop { position: 0.35; color: "#50000000" }
        GradientStop { position: 1; color: "#00000000" }
    }
}
