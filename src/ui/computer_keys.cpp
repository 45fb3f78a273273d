#include "src/ui/computer_keys.h"

#include <QGuiApplication>
#include <QKeyEvent>

namespace halfmoon {
namespace {

struct Row {
    /// Rising by semitones from C.
    std::string_view letters;
    int firstNote;
};
constexpr std::array kRows{Row{"Q2W3ER5T6Y7UI9O0P[=]", 60}, Row{"ZSXDCVGBHNJM,L.;/", 48}};
constexpr int kMostOctaves = 2;

/// What a QWERTY keyboard has in the key's place, or 0.
char letterAt(const QKeyEvent& event) {
#ifdef Q_OS_LINUX
    // X11, Wayland and the bare console all report the kernel's code plus 8.
    constexpr std::string_view kFromCode10 = "1234567890-=  QWERTYUIOP[]  ASDFGHJKL;'` \\ZXCVBNM,./";
    if (event.nativeScanCode() != 0) {
        const std::size_t place = event.nativeScanCode() - 10;
        return place < kFromCode10.size() ? kFromCode10[place] : '\0';
    }
#endif
    return event.key() < 128 ? static_cast<char>(event.key()) : '\0';
}

bool focusTakesText() {
    QInputMethodQueryEvent query(Qt::ImEnabled);
    QObject* focus = QGuiApplication::focusObject();
    return focus != nullptr && QCoreApplication::sendEvent(focus, &query) && query.value(Qt::ImEnabled).toBool();
}

/// Buttons and switches that the user has tabbed to are pressed with the space bar, as everywhere else.
bool focusTakesSpace() {
    const QObject* focus = QGuiApplication::focusObject();
    return focus != nullptr && (focus->property("takesSpace").toBool() || focus->inherits("QQuickAbstractButton") ||
                                focus->inherits("QQuickComboBox"));
}

} // namespace

ComputerKeys::ComputerKeys() {
    QCoreApplication::instance()->installEventFilter(this);
}

void ComputerKeys::setConsole(ConsoleModel* console) {
    const bool isSameOrgan = console_ != nullptr && console_->description().organId == console->description().organId;
    const auto before = held_;
    releaseAll();
    console_ = console;
    for (const auto& [letter, held] : before) {
        for (const QVariant& entry : isSameOrgan&& held.keyboard != nullptr ? console->keyboards() : QVariantList()) {
            if (auto* keyboard = entry.value<KeyboardModel*>(); keyboard->keyboardId() == held.keyboard->keyboardId()) {
                held_.emplace(letter, Held{keyboard, held.note});
                keyboard->press(held.note);
            }
        }
    }
}

void ComputerKeys::releaseAll() {
    for (const auto& [letter, held] : std::exchange(held_, {})) {
        if (held.keyboard != nullptr) {
            held.keyboard->release(held.note);
        }
    }
}

bool ComputerKeys::eventFilter(QObject* watched, QEvent* event) {
    if (!watched->isWindowType()) {
        return false;
    }
    switch (event->type()) {
    case QEvent::KeyPress:
        return press(static_cast<const QKeyEvent&>(*event));
    case QEvent::KeyRelease:
        return release(static_cast<const QKeyEvent&>(*event));
    case QEvent::FocusOut:
        releaseAll();
        return false;
    default:
        return false;
    }
}

bool ComputerKeys::press(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape) {
        emit panicRequested();
        return false;
    }
    const auto commandKeys = Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier;
    if (console_ == nullptr || event.modifiers().testAnyFlags(commandKeys) || focusTakesText()) {
        return false;
    }
    if (event.key() == Qt::Key_F7 || event.key() == Qt::Key_F8) {
        octaveShift_ = std::clamp(octaveShift_ + (event.key() == Qt::Key_F8 ? 1 : -1), -kMostOctaves, kMostOctaves);
        return true;
    }
    if (event.key() == Qt::Key_Space) {
        if (focusTakesSpace() || console_->speedSwitch() == nullptr) {
            return false;
        }
        if (!event.isAutoRepeat()) {
            console_->speedSwitch()->control->flip();
        }
        return true;
    }
    const char letter = letterAt(event);
    for (int row = 0; row < std::ssize(kRows); ++row) {
        const std::size_t place = kRows[row].letters.find(letter);
        KeyboardModel* keyboard = console_->manual(row) != nullptr ? console_->manual(row) : console_->manual(0);
        if (place == std::string_view::npos || keyboard == nullptr) {
            continue;
        }
        const int note = kRows[row].firstNote + static_cast<int>(place) + 12 * octaveShift_;
        if (!event.isAutoRepeat() && !held_.contains(letter)) {
            held_.emplace(letter, Held{keyboard, note});
            keyboard->press(note);
        }
        return true;
    }
    return false;
}

bool ComputerKeys::release(const QKeyEvent& event) {
    const auto found = held_.find(letterAt(event));
    if (found == held_.end()) {
        return false;
    }
    if (!event.isAutoRepeat()) {
        if (found->second.keyboard != nullptr) {
            found->second.keyboard->release(found->second.note);
        }
        held_.erase(found);
    }
    return true;
}

} // namespace halfmoon
