#pragma once

#include <QObject>

namespace halfmoon {

/// Notices every key, click and touch in the application's windows, and takes none of them.
class InputWatch : public QObject {
    Q_OBJECT

public:
    InputWatch();

    /// The last of them was a touch, so there may be nothing to type with.
    bool byTouch() const { return byTouch_; }

signals:
    void userActed();
    void byTouchChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void note(bool byTouch);

    bool byTouch_ = false;
};

} // namespace halfmoon
