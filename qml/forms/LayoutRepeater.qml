import QtQuick

// The Repeater to use in any layout, which Scroller, Card and Dialog are too. In Qt 6.4 a layout keeps pointers to removed
// items until it is next polished, which in a closed popup is never, and a resize before that crashes.
Repeater {
    onModelChanged: parent?.ensurePolished()
    onCountChanged: parent?.ensurePolished()
}
