#include "src/ui/finger_area.h"

#include <QGuiApplication>
#include <QQuickWindow>
#include <QStyleHints>

namespace halfmoon {
namespace {

constexpr int kMouse = -1;

/// Counts presses in all areas: a hand that rests on a drawbar while the other plays is no long press.
unsigned pressesAnywhere = 0;

} // namespace

FingerArea::FingerArea(QQuickItem* parent) : QQuickItem(parent) {
    setAcceptTouchEvents(true);
    setAcceptedMouseButtons(Qt::LeftButton | Qt::RightButton);
    setKeepTouchGrab(true);
    setKeepMouseGrab(true);
}

void FingerArea::touchEvent(QTouchEvent* event) {
    if (event->type() == QEvent::TouchCancel) {
        touchUngrabEvent();
        return;
    }
    for (const QEventPoint& point : event->points()) {
        if (point.state() == QEventPoint::Pressed) {
            press(point.id(), point.position());
        } else if (point.state() == QEventPoint::Released) {
            release(point.id());
        } else if (point.state() == QEventPoint::Updated) {
            move(point.id(), point.position());
        }
    }
    event->accept();
}

void FingerArea::touchUngrabEvent() {
    for (const auto& [finger, start] : std::map(fingers_)) {
        if (finger != kMouse) {
            release(finger);
        }
    }
}

void FingerArea::mousePressEvent(QMouseEvent* event) {
    // Some systems follow each touch with a click of their own making.
    if (event->source() == Qt::MouseEventSynthesizedBySystem) {
        return;
    }
    if (event->button() == Qt::RightButton) {
        emit held(event->position().x(), event->position().y());
    } else {
        press(kMouse, event->position());
    }
}

void FingerArea::mouseMoveEvent(QMouseEvent* event) {
    move(kMouse, event->position());
}

void FingerArea::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        release(kMouse);
    }
}

void FingerArea::mouseUngrabEvent() {
    release(kMouse);
}

void FingerArea::timerEvent(QTimerEvent* /*event*/) {
    hold_.stop();
    if (fingers_.size() == 1 && pressesAtHoldStart_ == pressesAnywhere) {
        const QPointF start = fingers_.begin()->second;
        emit held(start.x(), start.y());
    }
}

void FingerArea::itemChange(ItemChange change, const ItemChangeData& data) {
    if (change == ItemSceneChange) {
        releaseAll();
        disconnect(focusWatch_);
        if (data.window != nullptr) {
            focusWatch_ = connect(data.window, &QWindow::activeChanged, this, [this] {
                if (!window()->isActive()) {
                    releaseAll();
                }
            });
        }
    } else if ((change == ItemVisibleHasChanged || change == ItemEnabledHasChanged) && !data.boolValue) {
        releaseAll();
    }
    QQuickItem::itemChange(change, data);
}

void FingerArea::press(int finger, QPointF position) {
    release(finger);
    fingers_[finger] = position;
    pressesAtHoldStart_ = ++pressesAnywhere;
    hold_.start(QGuiApplication::styleHints()->mousePressAndHoldInterval(), this);
    emit pressed(finger, position.x(), position.y());
}

void FingerArea::move(int finger, QPointF position) {
    if (const auto found = fingers_.find(finger); found != fingers_.end()) {
        if ((position - found->second).manhattanLength() > QGuiApplication::styleHints()->startDragDistance()) {
            hold_.stop();
        }
        emit moved(finger, position.x(), position.y());
    }
}

void FingerArea::release(int finger) {
    if (fingers_.contains(finger)) {
        fingers_.erase(finger);
        hold_.stop();
        emit released(finger);
    }
}

void FingerArea::releaseAll() {
    touchUngrabEvent();
    release(kMouse);
}

} // namespace halfmoon
