#include "src/ui/practice/roll_model.h"

#include "src/ui/language.h"

#include <numeric>

namespace halfmoon {
namespace {

/// More in one list could not be told apart on any screen.
constexpr std::size_t kMostInSight = 600;
constexpr int kMostRepeatsInSight = 16;
constexpr std::size_t kMostNotesNamed = 32;

QString nameOfNote(int note) {
    return noteLabel(note, builtInLabel);
}

} // namespace

RollModel::RollModel(Session& session, ResultModel& result, QObject* parent)
    : QObject(parent), session_(session), result_(result) {
    connect(&session.player(), &Player::scoreChanged, this, &RollModel::followChart);
    connect(&session.player(), &Player::settingsChanged, this, &RollModel::followChart);
    for (const auto signal : {&Player::scoreChanged, &Player::settingsChanged, &Player::playingChanged}) {
        connect(&session.player(), signal, this, &RollModel::followLoop);
    }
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
        const auto quartile = lengths.begin() + std::ssize(lengths) / 4;
        std::ranges::nth_element(lengths, quartile);
        shortNoteSeconds_ = *quartile;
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

void RollModel::followLoop() {
    const Player& player = session_.player();
    std::optional<std::pair<double, double>> loop;
    if (const auto bars = player.settings().loopBars; bars && player.isPlaying() && !player.isAuditioning()) {
        loop = {player.score()->secondsOfBar(bars->first), player.score()->secondsOfBar(bars->second + 1)};
    }
    if (std::exchange(loopSeconds_, loop) != loop) {
        showAnew();
    }
}

std::vector<RollModel::Stretch> RollModel::stretchesInSight() const {
    if (!loopSeconds_) {
        return {{fromSeconds_, toSeconds_}};
    }
    const auto [first, end] = *loopSeconds_;
    std::vector<Stretch> stretches{{fromSeconds_, std::min(toSeconds_, end - kMomentSeconds), -HUGE_VAL, end}};
    for (int repeat = 1; repeat <= kMostRepeatsInSight && first + repeat * (end - first) < toSeconds_; ++repeat) {
        const double shift = repeat * (end - first);
        stretches.push_back(
            {first - kMomentSeconds, std::min(toSeconds_ - shift, end - kMomentSeconds), first, end, shift});
    }
    return stretches;
}

void RollModel::fill(SightList& list, std::size_t count, const Finder& find, const Describer& describe) const {
    const std::vector<Stretch> stretches = stretchesInSight();
    const auto idsInStretch = static_cast<int>(count);
    std::vector<int> ids;
    for (int stretch = 0; stretch < std::ssize(stretches); ++stretch) {
        for (const int index : find(stretches[stretch])) {
            ids.push_back(stretch * idsInStretch + index);
        }
    }
    ids.resize(std::min(ids.size(), kMostInSight));
    list.show(ids, [&](int id) { return describe(id % idsInStretch, stretches[id / idsInStretch]); });
}

void RollModel::show(double fromSeconds, double toSeconds) {
    fromSeconds_ = fromSeconds;
    toSeconds_ = toSeconds;
    // QML may ask as soon as it hears of another piece, which can be before this has.
    if (!chart_ || chart_ != session_.player().chart()) {
        return;
    }
    showBeats();
    for (const LaneModel* lane : lanes_) {
        showNotes(*lane);
        showMarks(*lane);
    }
}

double RollModel::secondsShownAt(double seconds) const {
    if (!loopSeconds_ || seconds < loopSeconds_->second) {
        return seconds;
    }
    const auto [first, end] = *loopSeconds_;
    return first + std::fmod(seconds - first, end - first);
}

void RollModel::showBeats() const {
    const std::vector<Score::Beat>& beats = session_.player().score()->beats;
    const auto find = [&](const Stretch& stretch) {
        const auto first = std::ranges::lower_bound(beats, stretch.fromSeconds, {}, &Score::Beat::seconds);
        const auto end = std::ranges::upper_bound(first, beats.end(), stretch.toSeconds, {}, &Score::Beat::seconds);
        std::vector<int> places(end - first);
        std::iota(places.begin(), places.end(), first - beats.begin());
        return places;
    };
    fill(*beats_, beats.size(), find, [&](int index, const Stretch& stretch) {
        const Score::Beat& beat = beats[index];
        return QVariantMap{{"start", stretch.shown(beat.seconds)}, {"bar", beat.bar}, {"isFirst", beat.isFirst}};
    });
}

void RollModel::showNotes(const LaneModel& lane) const {
    const auto find = [&](const Stretch& stretch) {
        std::vector<int> places = chart_->notesBetween(stretch.fromSeconds, stretch.toSeconds);
        std::erase_if(places, [&](int index) {
            const KeyChart::Note& note = chart_->notes[index];
            return note.key.keyboard != lane.keyboard->index() ||
                   note.endSeconds < stretch.firstSeconds + kMomentSeconds;
        });
        return places;
    };
    fill(*lane.notes, chart_->notes.size(), find, [this](int index, const Stretch& stretch) {
        const KeyChart::Note& note = chart_->notes[index];
        return QVariantMap{{"start", stretch.shown(note.startSeconds)},
                           {"end", stretch.shown(note.endSeconds)},
                           {"note", note.key.note},
                           {"isOwn", note.isOwn}};
    });
}

void RollModel::showMarks(const LaneModel& lane) const {
    const auto find = [&](const Stretch& stretch) {
        std::vector<int> places;
        for (int index = 0; index < std::ssize(marks()) && marks()[index].startSeconds <= stretch.toSeconds; ++index) {
            const Mark& mark = marks()[index];
            if (std::max(mark.endSeconds, mark.playedEndSeconds) >= stretch.fromSeconds &&
                mark.startSeconds > stretch.firstSeconds - kMomentSeconds && laneFor(mark.key) == &lane) {
                places.push_back(index);
            }
        }
        return places;
    };
    fill(*lane.marks, marks().size(), find, [this](int index, const Stretch& stretch) {
        const Mark& mark = marks()[index];
        return QVariantMap{{"mistake", static_cast<int>(mark.mistake)},
                           {"start", stretch.shown(mark.startSeconds)},
                           {"end", stretch.shown(mark.endSeconds)},
                           {"note", mark.key.note},
                           {"playedStart", stretch.shown(mark.playedStartSeconds)},
                           {"playedEnd", stretch.shown(mark.playedEndSeconds)},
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
    for (const LaneModel* lane : lanes_) {
        QStringList names;
        for (const int id : notes) {
            if (const ChartKey& key = chart_->notes[id].key; key.keyboard == lane->keyboard->index()) {
                names << nameOfNote(key.note);
            }
        }
        if (!names.isEmpty()) {
            keyboards.prepend(lane->keyboard->label() + ": " + names.mid(0, kMostNotesNamed).join(", "));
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
