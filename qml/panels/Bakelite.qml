import QtQuick

// A black plate with a dull shine.
Rectangle {
    border.color: "black"
    gradient: Gradient {
        GradientStop { position: 0; color: "#3a3532" }
        GradientStop { position: 0.025; color: "#24211f" }
        GradientStop { position: 0.45; color: "#1a1817" }
        GradientStop { position: 0.975; color: "#121110" }
        GradientStop { position: 1; color: "#050505" }
    }
}
