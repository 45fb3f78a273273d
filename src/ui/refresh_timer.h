#pragma once

#include <QTimer>

namespace halfmoon {

/// Says when the screen should look at the engine: for each frame while anything moves, and seldom at rest, when
/// waking up would be most of what the window costs.
class RefreshTimer : public QObject {
    Q_OBJECT

public:
    RefreshTimer();

    /// Something has moved, or is about to.
    void speedUp();
    bool isResting() const { return framesLeft_ == 0; }

signals:
    void ticked();

private:
    void tick();

    int framesLeft_ = 0;
    QTimer timer_;
};

} // namespace halfmoon
