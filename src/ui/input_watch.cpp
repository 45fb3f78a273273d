#include "src/ui/input_watch.h"

#include <QCoreApplication>
#include <QMouseEvent>

namespace halfmoon {

InputWatch::InputWatch() {
    QCoreApplication::instance()->installEventFilter(this);
}

bool InputWatch::eventFilter(QObject* watched, QEvent* event) {
    if (!watched->isWindowType()) {
        return false;
    }
    switch (event->type()) {
    case QEvent::TouchBegin:
    case QEvent::TouchUpdate:
        note(true);
        break;
    case QEvent::MouseButtonPress:
        note(static_cast<const QMouseEvent*>(event)->source() != Qt::MouseEventNotSynthesized);
        break;
    case QEvent::KeyPress:
    case QEvent::Wheel:
        note(false);
        break;
    default:
        break;
    }
    return false;
}

void InputWatch::note(bool byTouch) {
    if (byTouch_ != byTouch) {
        byTouch_ = byTouch;
        emit byTouchChanged();
    }
    emit userActed();
}

} // namespace halfmoon
