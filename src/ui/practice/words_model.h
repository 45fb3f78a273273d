#pragma once

#include "src/ui/practice/piece_model.h"

namespace halfmoon {

/// The line of a hymn that is being sung, and the one after it.
class WordsModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool hasWords MEMBER hasWords_ NOTIFY changed)
    /// The line up to and with the present syllable, and the rest of it.
    Q_PROPERTY(QString sung MEMBER sung_ NOTIFY changed)
    Q_PROPERTY(QString unsung MEMBER unsung_ NOTIFY changed)
    Q_PROPERTY(QString nextLine MEMBER nextLine_ NOTIFY changed)

public:
    WordsModel(const Player& player, PieceModel& piece, QObject* parent);

signals:
    void changed();

private:
    void follow();

    const Player& player_;
    const PieceModel& piece_;
    bool hasWords_ = false;
    QString sung_;
    QString unsung_;
    QString nextLine_;
};

} // namespace halfmoon
