#pragma once

#include <QTimer>

namespace halfmoon {

/// Says when the screen should look at the engine: for each frame while anything moves, and seldom at rest, when
/// waking up would be most of what the window costs.
class Pacer : public QObject {
    Q_OBJECT

public:
    Pacer();

    /// Something has moved, or is about to.
    void hurry();
    bool isResting() const { return framesLeft_ == 0; }

signals:
    void ticked();

private:
    void tick();

    int framesLeft_ = 0;
    QTimer timer_;
};

} // namespace halfmoon
