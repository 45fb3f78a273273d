#pragma once

#include "src/ui/console_model.h"

#include <QPointer>

class QKeyEvent;

namespace halfmoon {

/// Plays the two top manuals from the computer's keyboard, by the keys' places and not their letters, so that QWERTZ
/// and AZERTY play as QWERTY does. It watches all of the application's windows, and keeps out of text fields.
class ComputerKeys : public QObject {
    Q_OBJECT

public:
    ComputerKeys();

    /// Keys that are held stay down if it is the same organ.
    void setConsole(ConsoleModel* console);
    void releaseAll();
    void resetOctave() { octaveShift_ = 0; }

signals:
    void panicRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool press(const QKeyEvent& event);
    bool release(const QKeyEvent& event);

    struct Held {
        QPointer<KeyboardModel> keyboard;
        int note = 0;
    };

    QPointer<ConsoleModel> console_;
    /// By the key's letter on a QWERTY keyboard.
    std::map<char, Held> held_;
    int octaveShift_ = 0;
};

} // namespace halfmoon
