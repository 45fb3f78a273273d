#include "src/ui/pipes_model.h"

#include "engine/pipes/key_router.h"

namespace halfmoon {
namespace {

constexpr auto kSetLatch = std::chrono::seconds(6);

QString asItIs(const std::string& text) {
    return QString::fromStdString(text);
}

} // namespace

PipesModel::PipesModel(const ConsoleLink& link, std::vector<ControlModel*> controls,
                       const std::vector<KeyboardModel*>& keyboards, QObject* parent)
    : QObject(parent), link_(link), controls_(std::move(controls)),
      horseshoe_(link.console->description->pipePanel.style == StopStyle::horseshoe), values_(organ().controlCount) {
    const PipePanel& panel = link.console->description->pipePanel;
    for (std::size_t index = 0; index < panel.divisions.size(); ++index) {
        const DivisionFace& face = panel.divisions[index];
        auto* division = new DivisionModel(this);
        division->label = asItIs(face.label);
        division->onLeft = face.jamb == Jamb::left;
        division->secondTouch = organ().divisions[index].secondTouch;
        division->keyboard = keyboards[organ().divisions[index].keyboard];
        division->stops = makeStops(face.stops);
        division->couplers = makeStops(face.couplers);
        division->reversibles = makeStops(face.reversibles);
        for (const int piston : face.pistons) {
            division->pistons.push_back(QVariant::fromValue(controls_[piston]));
        }
        divisions_.push_back(QVariant::fromValue(division));
    }
    tremulants_ = makeStops(panel.tremulants);
    ventils_ = makeStops(panel.ventils);
    toys_ = makeStops(panel.toys);
    for (int general = 0; general < organ().generalCount; ++general) {
        generals_.push_back(QVariant::fromValue(controls_[organ().pistons[general].control]));
    }
    addRanks(keyboards);
    setLatch_.setSingleShot(true);
    setLatch_.callOnTimeout(this, &PipesModel::releaseSet);
    refresh();
}

QVariantList PipesModel::makeStops(const std::vector<StopFace>& faces) {
    QVariantList stops;
    for (const StopFace& face : faces) {
        auto* stop = new StopModel(this);
        stop->control = controls_[face.control];
        stop->name = asItIs(face.name);
        stop->pitch = asItIs(face.pitch);
        stop->colour = asItIs(face.colour);
        stops.push_back(QVariant::fromValue(stop));
        const auto watch = [&](const BlindSwitch& knob) {
            if (knob.control == face.control) {
                blindSwitches_.emplace_back(knob, stop);
            }
        };
        std::ranges::for_each(organ().stops, watch, &StopSpec::knob);
        std::ranges::for_each(organ().trapStops, watch, &TrapStopSpec::knob);
        std::ranges::for_each(organ().couplers, watch, &CouplerSpec::knob);
    }
    return stops;
}

void PipesModel::addRanks(const std::vector<KeyboardModel*>& keyboards) {
    for (int index = 0; index < std::ssize(organ().ranks); ++index) {
        const RankSpec& spec = organ().ranks[index];
        auto* rank = new RankModel(this);
        rank->label = asItIs(spec.label);
        rank->lowestNote = spec.lowestNote;
        rank->highestNote = spec.highestNote();
        for (const int control : spec.trimControls) {
            rank->trims.push_back(QVariant::fromValue(controls_[control]));
        }
        // The stop whose keys reach the most of its pipes.
        int mostReached = 0;
        for (const StopSpec& stop : organ().stops) {
            const DivisionSpec& division = organ().divisions[stop.division];
            KeyboardModel* keyboard = keyboards[division.keyboard];
            const int highestKey = std::min(keyboard->highestNote(), stop.highestKey);
            const int lowestKey = std::max(keyboard->lowestNote(), stop.lowestKey);
            const int reached = 1 + std::min(highestKey + stop.semitones, rank->highestNote) -
                                std::max(lowestKey + stop.semitones, rank->lowestNote);
            const bool plain = !stop.articulation.pizzicato && stop.articulation.reiterateHz == 0;
            const int merit = 4 * reached + (plain ? 2 : 0) + (stop.semitones == 0 ? 1 : 0);
            if (std::ranges::count(stop.ranks, index) > 0 && !division.secondTouch && merit > mostReached) {
                mostReached = merit;
                rank->stop = controls_[stop.knob.control];
                rank->keyboard = keyboard;
                rank->semitones = stop.semitones;
            }
        }
        ranks_.push_back(QVariant::fromValue(rank));
    }
}

void PipesModel::press(ControlModel* piston) {
    if (!piston->momentary()) {
        piston->flip();
        return;
    }
    if (piston == controls_[organ().controls.set]) {
        // A second press takes a latched Set out again.
        setWasUsed_ = setLatch_.isActive();
        setIsHeld_ = true;
        setLatch_.stop();
        piston->set(1);
        return;
    }
    piston->set(1);
    const bool choosesLevel =
        piston == controls_[organ().controls.levelUp] || piston == controls_[organ().controls.levelDown];
    setWasUsed_ = setWasUsed_ || !choosesLevel;
    if (setLatch_.isActive() && !choosesLevel) {
        releaseSet();
    }
}

void PipesModel::release(ControlModel* piston) {
    if (piston == controls_[organ().controls.set]) {
        if (setIsHeld_) {
            setIsHeld_ = false;
            setWasUsed_ ? releaseSet() : setLatch_.start(kSetLatch);
        }
    } else if (piston->momentary()) {
        piston->set(0);
    }
}

void PipesModel::releaseSet() {
    setLatch_.stop();
    controls_[organ().controls.set]->set(0);
}

void PipesModel::drawAlone(ControlModel* stop) {
    for (const int control : organ().switches) {
        controls_[control]->set(controls_[control] == stop ? 1 : 0);
    }
    controls_[organ().controls.tutti]->set(0);
    controls_[organ().controls.crescendo]->set(0);
}

QVariantList PipesModel::pipeTrims() const {
    const RankSpec& rank = organ().ranks[trimsShown_.second];
    QVariantList trims;
    for (int index = 0; index < rank.pipeCount(); ++index) {
        const Trim trim = link_.state().pipeMemory->trim(rank.firstPipe + index);
        trims.push_back(QVariantList(trim.begin(), trim.end()));
    }
    return trims;
}

void PipesModel::voicePipe(int note, int aspect, double value) {
    controls_[organ().controls.voicedNote]->set(note);
    // Not through the control's model, which still shows the last pipe and may take this for no change.
    link_.send(Event::set(organ().controls.pipeTrim.at(aspect), static_cast<float>(value)));
}

void PipesModel::clearScale() {
    for (const int control : organ().controls.keyTunings) {
        controls_[control]->set(0);
    }
}

void PipesModel::refresh() {
    for (std::size_t control = 0; control < values_.size(); ++control) {
        values_[control] = static_cast<float>(controls_[control]->value());
    }
    for (const auto& [knob, stop] : blindSwitches_) {
        const bool blind = values_[knob.control] == 0 && acts(knob, organ().controls, values_);
        const bool silenced = !hasWind(knob, organ().controls, values_);
        if (stop->blind != blind || stop->silenced != silenced) {
            stop->silenced = silenced;
            stop->blind = blind;
            emit stop->changed();
        }
    }
    const bool hasScale =
        std::ranges::any_of(organ().controls.keyTunings, [&](int control) { return values_[control] != 0; });
    if (hasScale != hasScale_) {
        hasScale_ = hasScale;
        emit hasScaleChanged();
    }
    const std::pair trims(link_.state().pipeMemory->revision(), static_cast<int>(values_[organ().controls.voicedRank]));
    if (trimsShown_ != trims) {
        trimsShown_ = trims;
        emit pipeTrimsChanged();
    }
}

} // namespace halfmoon
