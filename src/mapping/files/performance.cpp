#include "src/mapping/files/performance.h"

#include "src/mapping/files/take_format.h"
#include "src/mapping/tuning_message.h"

#include <utility>

namespace halfmoon {
namespace {

/// More events at one time are taken as several moments, which bounds the search among them.
constexpr std::size_t kMostEventsInMoment = 256;

PartChoices choicesFor(const MidiFile& file, const ConsoleSpec& console, const PerformanceOptions& options) {
    PartChoices choices = options.choices;
    choices.channels.merge(TakeHeader(file).channelsOn(console));
    choices.channels.insert(options.controller.keyboards.begin(), options.controller.keyboards.end());
    choices.isFromConsole = options.controller.translate != nullptr;
    return choices;
}

bool isOfKind(const MidiFileEvent& event, MidiKind kind) {
    return !event.isMeta && kindOf(event.bytes) == kind;
}

/// A note-off in a track without notes of its own ends another track's note.
bool isEndedBy(const HeldNotes::Note& held, const MidiFileEvent& noteOff, std::optional<int> part) {
    return held.number == noteOff.bytes[1] && held.channel == channelOf(noteOff.bytes) &&
           held.part == part.value_or(held.part);
}

} // namespace

Performance::Performance(MidiFile file, const ConsoleSpec& console, PerformanceOptions options)
    : file_(std::move(file)), console_(console), options_(std::move(options)),
      parts_(partsOf(file_, console, choicesFor(file_, console, options_))), splitKeyboards_(console), reader_(file_),
      moment_(kMostEventsInMoment + 1) {
    if (!parts_.empty() && parts_.back().bassLineOf && parts_.back().keyboard) {
        bassLine_ = bassLineOf(file_, parts_[*parts_.back().bassLineOf]);
    }
}

const TimedEvent* Performance::peek() {
    while (taken_ == events_.size()) {
        events_.clear();
        taken_ = 0;
        if (readMoment()) {
            takeMoment();
        } else if (held_.all().empty()) {
            return nullptr;
        } else {
            held_.reset(addKeyEvent_);
        }
    }
    return &events_[taken_];
}

bool Performance::readMoment() {
    std::swap(moment_.front(), moment_[momentSize_]);
    for (momentSize_ = std::exchange(hasReadAhead_, false) ? 1 : 0; reader_.next(moment_[momentSize_].event);
         ++momentSize_) {
        auto& [event, message, isTaken] = moment_[momentSize_];
        isTaken = false;
        if (!event.isMeta) {
            message.assign(event.bytes.begin(), event.bytes.end());
            event.bytes = message;
        }
        if (event.seconds != moment_.front().event.seconds || momentSize_ == kMostEventsInMoment) {
            hasReadAhead_ = true;
            break;
        }
    }
    return momentSize_ > 0;
}

void Performance::takeMoment() {
    const std::span moment = std::span(moment_).first(momentSize_);
    seconds_ = moment.front().event.seconds;
    for (std::size_t place = 0; place < moment.size(); ++place) {
        const MidiFileEvent& event = moment[place].event;
        // Some programs write a repeated note's start before the end of the note that it repeats.
        for (Waiting& later : moment.subspan(isOfKind(event, MidiKind::noteOn) ? place + 1 : moment.size())) {
            if (!later.isTaken && isOfKind(later.event, MidiKind::noteOff) && later.message[1] == event.bytes[1] &&
                endsHeldNote(later.event)) {
                take(later.event);
                later.isTaken = true;
            }
        }
        if (!moment[place].isTaken) {
            take(event);
        }
    }
}

bool Performance::endsHeldNote(const MidiFileEvent& noteOff) const {
    const std::optional<int> part = partOf(noteOff, parts_);
    return std::ranges::any_of(
        held_.all(), [&](const HeldNotes::Note& held) { return !held.sustained && isEndedBy(held, noteOff, part); });
}

void Performance::take(const MidiFileEvent& event) {
    if (const auto text = ownTextOf(event)) {
        const auto asEvent = [](const Assignment& one) { return Event::set(one.control, one.value); };
        moveControls(transformed<std::vector<Event>>(recordedAssignments(*text, console_.controls), asEvent),
                     options_.pinnedControls);
    }
    if (event.isMeta) {
        return;
    }
    if (options_.controller.translate) {
        const auto [moves, isTaken] = options_.controller.translate(event.bytes, options_.splitTranspose);
        moveControls(moves, options_.pistonControls);
        if (isTaken) {
            return;
        }
    }
    takeMessage(event);
}

void Performance::moveControls(std::span<const Event> moves, const std::set<int>& held) {
    for (const Event& move : moves) {
        if (held.contains(move.control)) {
            continue;
        }
        events_.push_back({seconds_, move});
        if (!console_.pipeOrgan || !console_.controls[move.control].isPiston() || move.value == 0) {
            continue;
        }
        for (const int control : held) {
            if (control == console_.pipeOrgan->controls.tutti ||
                std::ranges::count(console_.pipeOrgan->switches, control) > 0) {
                events_.push_back({seconds_, Event::set(control, console_.controls[control].initial)});
            }
        }
    }
}

void Performance::takeTuning(MidiBytes message) {
    std::vector<Event> moves;
    addTuningEvents(message, console_, moves);
    moveControls(moves, {});
}

void Performance::takeMessage(const MidiFileEvent& event) {
    const MidiKind kind = kindOf(event.bytes);
    if (kind == MidiKind::system && !options_.keepsTuning) {
        takeTuning(event.bytes);
    }
    if (kind != MidiKind::noteOn && kind != MidiKind::noteOff) {
        held_.take(event.bytes, console_, addKeyEvent_);
        return;
    }
    const std::optional<int> part = partOf(event, parts_);
    const bool feedsBassLine = !bassLine_.empty() && (!part || part == parts_.back().bassLineOf);
    const int bassPart = bassLine_.empty() ? -1 : static_cast<int>(parts_.size()) - 1;
    if (kind == MidiKind::noteOff) {
        held_.lift([&](const HeldNotes::Note& held) { return held.part != bassPart && isEndedBy(held, event, part); },
                   addKeyEvent_);
        if (feedsBassLine) {
            held_.lift([&](const HeldNotes::Note& held) { return isEndedBy(held, event, bassPart); }, addKeyEvent_);
        }
        return;
    }
    HeldNotes::Note note{
        .channel = channelOf(event.bytes), .number = event.bytes[1], .speed = shareOf(event.bytes[2]), .part = *part};
    press(note);
    if (feedsBassLine) {
        note.part = bassPart;
        pressBassLine(note);
    }
}

void Performance::press(HeldNotes::Note note) {
    const Part& part = parts_[note.part];
    if (!part.keyboard) {
        return;
    }
    if (part.pressesPresets && isPresetNote(note.number)) {
        const auto presetKey = static_cast<float>(note.number - kLowestPresetNote);
        events_.push_back({seconds_, Event::set(*console_.keyboards[*part.keyboard].presetControl, presetKey)});
        return;
    }
    const auto isStruckAgain = [&](const HeldNotes::Note& held) {
        return held.part == note.part && held.number == note.number && (held.sustained || part.unbalanced[held.number]);
    };
    held_.giveWayTo(note, isStruckAgain, addKeyEvent_);
    const auto [keyboard, semitones] = splitKeyboards_.targetOf(*part.keyboard, note.number, options_.splitTranspose);
    if (const auto key = keyInCompass(console_.keyboards[keyboard], note.number + semitones)) {
        note.key = {keyboard, *key};
    }
    held_.press(note, addKeyEvent_);
}

void Performance::pressBassLine(HeldNotes::Note note) {
    while (nextBassNote_ < bassLine_.size() && bassLine_[nextBassNote_].startSeconds < seconds_) {
        ++nextBassNote_;
    }
    if (nextBassNote_ < bassLine_.size() && bassLine_[nextBassNote_].startSeconds == seconds_ &&
        bassLine_[nextBassNote_].number == note.number) {
        ++nextBassNote_;
        held_.release([&](const HeldNotes::Note& held) { return held.part == note.part; }, addKeyEvent_);
        press(note);
    }
}

} // namespace halfmoon
