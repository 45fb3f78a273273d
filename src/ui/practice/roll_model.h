#pragma once

#include "src/ui/console_model.h"
#include "src/ui/practice/result_model.h"
#include "src/ui/practice/sight_list.h"

namespace halfmoon {

/// The notes of one keyboard.
class LaneModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using QObject::QObject;

    CONSTANT_PROPERTY(halfmoon::KeyboardModel*, keyboard);
    /// Each entry has `start`, `end`, `note` and `isOwn`.
    CONSTANT_PROPERTY(halfmoon::SightList*, notes);
    /// Each has `mistake`, `start`, `end` and `note`, and `playedStart`, `playedEnd` and `playedNote`.
    CONSTANT_PROPERTY(halfmoon::SightList*, marks);
    /// Of those that the piece plays.
    CHANGING_PROPERTY(int, lowestNote, changed);
    CHANGING_PROPERTY(int, highestNote, changed);
    /// Any of its parts is left to the player.
    CHANGING_PROPERTY(bool, isOwn, changed);

signals:
    void changed();
};

/// The open piece as notes that move toward their keyboards. Times are seconds in the piece.
class RollModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Of LaneModel, for the keyboards that have notes: the pedals, then the manuals from the lowest.
    Q_PROPERTY(QVariantList lanes READ lanes NOTIFY lanesChanged)
    /// Each entry has `start`, `bar` and `isFirst`.
    Q_PROPERTY(halfmoon::SightList* beats MEMBER beats_ CONSTANT)
    /// A quarter of the notes are no longer than this.
    Q_PROPERTY(double shortNoteSeconds MEMBER shortNoteSeconds_ NOTIFY changed)

public:
    RollModel(Session& session, ResultModel& result, QObject* parent);

    void setOrgan(ConsoleModel* organ);
    QVariantList lanes() const;
    /// Null while there is nothing to show.
    const KeyChart* chart() const { return chart_.get(); }
    const std::vector<Mark>& marks() const { return result_.marks(); }

    /// Fills the lists with what lies between the two. While a loop plays, its start follows its end.
    Q_INVOKABLE void show(double fromSeconds, double toSeconds);
    /// The place in the piece that is drawn at a time, which differs beyond the end of a loop that plays.
    Q_INVOKABLE double secondsShownAt(double seconds) const;
    /// A bar in words: its number, its marks, and the player's notes or else all.
    Q_INVOKABLE QString describe(int bar) const;
    /// "Great: C4, E4. Pedal: C2", for notes of the chart.
    QString namesOf(const std::vector<int>& notes) const;

signals:
    void lanesChanged();
    /// The notes or the marks are others.
    void changed();

private:
    /// A part of the piece that is in sight.
    struct Stretch {
        double fromSeconds = 0;
        double toSeconds = 0;
        /// Where a loop cuts notes off.
        double firstSeconds = -HUGE_VAL;
        double endSeconds = HUGE_VAL;
        /// A loop's repeats are drawn so much later.
        double shiftSeconds = 0;

        double shown(double seconds) const { return std::clamp(seconds, firstSeconds, endSeconds) + shiftSeconds; }
    };
    using Finder = std::function<std::vector<int>(const Stretch&)>;
    using Describer = std::function<QVariantMap(int, const Stretch&)>;

    void followChart();
    void followLoop();
    void layOutLanes();
    void showAnew();
    std::vector<Stretch> stretchesInSight() const;
    /// With those of `count` things whose places `find` gives for each stretch.
    void fill(SightList& list, std::size_t count, const Finder& find, const Describer& describe) const;
    void showBeats() const;
    void showNotes(const LaneModel& lane) const;
    void showMarks(const LaneModel& lane) const;
    const LaneModel* laneFor(const ChartKey& key) const;

    Session& session_;
    ResultModel& result_;
    ConsoleModel* organ_ = nullptr;
    std::shared_ptr<const KeyChart> chart_;
    std::vector<LaneModel*> lanes_;
    SightList* beats_ = new SightList(this);
    double shortNoteSeconds_ = 1;
    /// The start and the end of a loop that is playing.
    std::optional<std::pair<double, double>> loopSeconds_;
    double fromSeconds_ = 0;
    double toSeconds_ = 0;
};

} // namespace halfmoon
