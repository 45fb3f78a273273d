#pragma once

#include "src/app/stored_file.h"

#include <QTimer>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// How the user likes the window, kept in window.toml.
class Preferences : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// "console", "panel" or "keys".
    Q_PROPERTY(QString view MEMBER view NOTIFY changed)
    /// Such as "de". Empty for the system's.
    Q_PROPERTY(QString language MEMBER language NOTIFY changed)
    Q_PROPERTY(bool fullScreen MEMBER fullScreen NOTIFY changed)
    /// The panel has a window of its own, on a second screen if there is one.
    Q_PROPERTY(bool panelWindow MEMBER panelWindow NOTIFY changed)
    Q_PROPERTY(bool showRotors MEMBER showRotors NOTIFY changed)
    /// From 0 to 1.
    Q_PROPERTY(double volume MEMBER volume NOTIFY changed)

public:
    Preferences(Notices& notices, const KioskPolicy& policy);
    ~Preferences() override;

    /// Without the usual delay. In a locked kiosk, changes last only until revert().
    void save();
    /// Back to what is saved.
    void revert();

    QString view;
    QString language;
    bool fullScreen = false;
    bool panelWindow = false;
    bool showRotors = true;
    double volume = 1;

signals:
    void changed();

private:
    Node asNode() const;

    StoredFile file_;
    /// As they were when last read or saved, so that only what differs is written over another copy's changes.
    Node settled_;
    QTimer saveSoon_;
};

} // namespace halfmoon
