#pragma once

#include "src/app/stored_file.h"
#include "src/ui/properties.h"

#include <QSize>
#include <QTimer>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// The Console, or the Panel on a screen where the Console's engraving could not be read. `millimetres` may be empty.
QString viewThatSuits(QSize pixels, QSizeF millimetres);

/// How the user likes the window, kept in window.toml.
class Preferences : public QObject {
    Q_OBJECT
    QML_ANONYMOUS

public:
    /// `firstView` holds until the user has chosen one.
    Preferences(Notices& notices, const KioskPolicy& policy, QString firstView = "console");
    ~Preferences() override;

    /// Without the usual delay. In a locked kiosk, changes last only until revert().
    void save();
    /// Back to what is saved.
    void revert();

    /// "console", "panel" or "keys".
    CHANGING_PROPERTY(QString, view, changed);
    /// Such as "de". Empty for the system's.
    CHANGING_PROPERTY(QString, language, changed);
    CHANGING_PROPERTY(bool, fullScreen, changed);
    /// The panel has a window of its own, on a second screen if there is one.
    CHANGING_PROPERTY(bool, panelWindow, changed);
    CHANGING_PROPERTY(bool, showRotors, changed);
    /// From 0 to 1.
    CHANGING_PROPERTY(double, volume, changed);

signals:
    void changed();

private:
    Node asNode() const;

    QString firstView_;
    StoredFile file_;
    /// As they were when last read or saved, so that only what differs is written over another copy's changes.
    Node settled_;
    QTimer saveSoon_;
};

} // namespace halfmoon
