#pragma once

#include "src/app/practice/piece_history.h"
#include "src/ui/practice/piece_model.h"

namespace halfmoon {

/// How the last pass went, the best that the open piece has gone, and the recent pieces.
class ResultModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Empty until a pass has been judged. A map of `percentRight`, `tempoPercent`, `waited`, `isNewBest`, and if there
    /// are marks `firstWorstBar` and `lastWorstBar`.
    Q_PROPERTY(QVariantMap last READ last NOTIFY marksChanged)
    /// For each kind that was made, a map of `mistake`, `name` and `count`.
    Q_PROPERTY(QVariantList mistakes READ mistakes NOTIFY marksChanged)
    /// With the parts that the player has now. Empty, or a map of `percentRight` and `tempoPercent`.
    Q_PROPERTY(QVariantMap best READ best NOTIFY historyChanged)
    /// Each is a map of `name`, `path` and `best`, which is with any parts.
    Q_PROPERTY(QVariantList recent READ recent NOTIFY historyChanged)

public:
    /// In the order of Mistake.
    enum Kind { Wrong, Missed, Early, Late, LetGoTooSoon, HeldTooLong };
    Q_ENUM(Kind)

    ResultModel(Session& session, PieceModel& piece, QObject* parent);

    static QString nameOf(Mistake mistake);
    const std::vector<Mark>& marks() const { return last_.marks; }
    QVariantMap last() const;
    QVariantList mistakes() const;
    QVariantMap best() const;
    QVariantList recent() const;

    Q_INVOKABLE void loopWorstBars();
    /// To the next or the previous bar with a mark, round the piece. `mistake` is a Kind, or -1 for any.
    Q_INVOKABLE void goToMark(bool forward, int mistake);
    Q_INVOKABLE void forget(const QString& path);

signals:
    void marksChanged();
    void historyChanged();
    void judged();

private:
    void take(const RunResult& result);
    void followChart();

    Player& player_;
    const KioskPolicy& policy_;
    PieceModel& piece_;
    PieceHistory history_;
    std::shared_ptr<const KeyChart> chart_;
    std::string checksum_;
    RunResult last_;
    bool isNewBest_ = false;
};

} // namespace halfmoon
