#include "src/ui/practice/roll_model.h"

#include "src/ui/language.h"

#include <numeric>

namespace halfmoon {
namespace {

/// More in one list could not be told apart on any screen.
constexpr std::size_t kMostInSight = 600;
constexpr std::size_t kMostNotesNamed = 32;

QString nameOfNote(int note) {
    return noteLabel(note, builtInLabel);
}

} // namespace

RollModel::RollModel(Session& session, ResultModel& result, QObject* parent)
    : QObject(parent), session_(session), result_(result) {
    connect(&session.player(), &Player::scoreChanged, this, &RollModel::followChart);
    connect(&session.player(), &Player::settingsChanged, this, &RollModel::followChart);
    connect(&result, &ResultModel::marksChanged, this, &RollModel::showAnew);
}

void RollModel::setOrgan(ConsoleModel* organ) {
    organ_ = organ;
    chart_.reset();
    layOutLanes();
    followChart();
}

QVariantList RollModel::lanes() const {
    return transformed<QVariantList>(lanes_, [](LaneModel* lane) { return QVariant::fromValue(lane); });
}

void RollModel::followChart() {
    // The player takes up a new console before the screen does.
    const bool fitsOrgan =
        organ_ != nullptr && &organ_->description() == session_.instrument().console()->description.get();
    std::shared_ptr<const KeyChart> chart = fitsOrgan ? session_.player().chart() : nullptr;
    if (chart == chart_) {
        return;
    }
    chart_ = std::move(chart);
    if (chart_ && !chart_->notes.empty()) {
        auto lengths = transformed<std::vector<double>>(
            chart_->notes, [](const KeyChart::Note& note) { return note.endSeconds - note.startSeconds; });
        const auto middle = lengths.begin() + std::ssize(lengths) / 2;
        std::ranges::nth_element(lengths, middle);
        usualNoteSeconds_ = *middle;
    }
    layOutLanes();
    showAnew();
}

void RollModel::layOutLanes() {
    struct Range {
        int lowestNote = kNoteCount;
        int highestNote = 0;
        bool isOwn = false;
    };
    std::map<int, Range> ranges;
    for (const KeyChart::Note& note : chart_ ? std::span(chart_->notes) : std::span<const KeyChart::Note>()) {
        Range& range = ranges[note.key.keyboard];
        range = {std::min(range.lowestNote, note.key.note), std::max(range.highestNote, note.key.note),
                 range.isOwn || note.isOwn};
    }
    std::vector<LaneModel*> lanes;
    for (const QVariant& entry : organ_->keyboards()) {
        auto* keyboard = entry.value<KeyboardModel*>();
        const auto range = ranges.find(keyboard->index());
        if (range == ranges.end()) {
            continue;
        }
        const auto kept = std::ranges::find(lanes_, keyboard, &LaneModel::keyboard);
        LaneModel* lane = kept != lanes_.end() ? *kept : new LaneModel(this);
        if (lane->keyboard == nullptr) {
            lane->keyboard = keyboard;
            lane->notes = new SightList(lane);
            lane->marks = new SightList(lane);
        }
        lane->lowestNote = range->second.lowestNote;
        lane->highestNote = range->second.highestNote;
        lane->isOwn = range->second.isOwn;
        emit lane->changed();
        lanes.insert(lanes.begin(), lane);
    }
    if (lanes == lanes_) {
        return;
    }
    const std::vector<LaneModel*> before = std::exchange(lanes_, lanes);
    // A finger's key would stay down when its keyboard is taken from under it.
    for (const LaneModel* lane : before) {
        lane->keyboard->releaseAll();
    }
    emit lanesChanged();
    for (LaneModel* lane : before) {
        if (std::ranges::count(lanes_, lane) == 0) {
            lane->deleteLater();
        }
    }
}

void RollModel::showAnew() {
    beats_->clear();
    for (const LaneModel* lane : lanes_) {
        lane->notes->clear();
        lane->marks->clear();
    }
    show(fromSeconds_, toSeconds_);
    emit changed();
}

void RollModel::show(double fromSeconds, double toSeconds) {
    fromSeconds_ = fromSeconds;
    toSeconds_ = toSeconds;
    // QML may ask as soon as it hears of another piece, which can be before this has.
    if (!chart_ || chart_ != session_.player().chart()) {
        return;
    }
    const std::vector<int> inSight = chart_->notesBetween(fromSeconds, toSeconds);
    for (const LaneModel* lane : lanes_) {
        showNotes(*lane, inSight);
        showMarks(*lane);
    }
    const std::vector<Score::Beat>& beats = session_.player().score()->beats;
    const auto first = std::ranges::lower_bound(beats, fromSeconds, {}, &Score::Beat::seconds);
    const auto end = std::ranges::upper_bound(first, beats.end(), toSeconds, {}, &Score::Beat::seconds);
    std::vector<int> ids(std::min<std::size_t>(end - first, kMostInSight));
    std::iota(ids.begin(), ids.end(), first - beats.begin());
    beats_->show(ids, [&](int id) {
        return QVariantMap{{"start", beats[id].seconds}, {"bar", beats[id].bar}, {"isFirst", beats[id].isFirst}};
    });
}

void RollModel::showNotes(const LaneModel& lane, const std::vector<int>& inSight) const {
    std::vector<int> ids;
    std::ranges::copy_if(inSight, std::back_inserter(ids), [&](int id) {
        return chart_->notes[id].key.keyboard == lane.keyboard->index() && ids.size() < kMostInSight;
    });
    lane.notes->show(ids, [this](int id) {
        const KeyChart::Note& note = chart_->notes[id];
        return QVariantMap{
            {"start", note.startSeconds}, {"end", note.endSeconds}, {"note", note.key.note}, {"isOwn", note.isOwn}};
    });
}

void RollModel::showMarks(const LaneModel& lane) const {
    std::vector<int> ids;
    for (int id = 0; id < std::ssize(marks()) && ids.size() < kMostInSight; ++id) {
        const Mark& mark = marks()[id];
        if (std::min(mark.startSeconds, mark.playedStartSeconds) <= toSeconds_ &&
            std::max(mark.endSeconds, mark.playedEndSeconds) >= fromSeconds_ && laneFor(mark.key) == &lane) {
            ids.push_back(id);
        }
    }
    lane.marks->show(ids, [this](int id) {
        const Mark& mark = marks()[id];
        return QVariantMap{{"mistake", static_cast<int>(mark.mistake)},
                           {"start", mark.startSeconds},
                           {"end", mark.endSeconds},
                           {"note", mark.key.note},
                           {"playedStart", mark.playedStartSeconds},
                           {"playedEnd", mark.playedEndSeconds},
                           {"playedNote", mark.playedKey.note}};
    });
}

/// A wrong note may have been played on a keyboard that the piece does not use.
const LaneModel* RollModel::laneFor(const ChartKey& key) const {
    return *std::ranges::max_element(lanes_, {}, [&](const LaneModel* lane) {
        return std::tuple(lane->keyboard->index() == key.keyboard, lane->keyboard->isPedalboard() == key.isPedal,
                          lane->isOwn);
    });
}

QString RollModel::namesOf(const std::vector<int>& notes) const {
    QStringList keyboards;
    for (auto lane = lanes_.rbegin(); lane != lanes_.rend(); ++lane) {
        QStringList names;
        for (const int id : notes) {
            if (const ChartKey& key = chart_->notes[id].key; key.keyboard == (*lane)->keyboard->index()) {
                names << nameOfNote(key.note);
            }
        }
        if (!names.isEmpty()) {
            keyboards << (*lane)->keyboard->label() + ": " + names.mid(0, kMostNotesNamed).join(", ");
        }
    }
    return keyboards.join(". ");
}

QString RollModel::describe(int bar) const {
    if (!chart_ || chart_ != session_.player().chart()) {
        return {};
    }
    const Score& score = *session_.player().score();
    QStringList sentences{tr("Bar %1").arg(bar)};
    for (const Mark& mark : marks()) {
        if (score.barAt(mark.startSeconds) == bar) {
            sentences << ResultModel::nameOf(mark.mistake) + ": " + nameOfNote(mark.playedKey.note);
        }
    }
    std::vector<int> notes = chart_->notesBetween(score.secondsOfBar(bar), score.secondsOfBar(bar + 1));
    std::erase_if(notes, [&](int id) {
        const KeyChart::Note& note = chart_->notes[id];
        return score.barAt(note.startSeconds) != bar || (!note.isOwn && !chart_->chords.empty());
    });
    sentences << namesOf(notes);
    sentences.removeAll("");
    return sentences.join(". ");
}

} // namespace halfmoon
