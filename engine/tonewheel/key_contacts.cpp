#include "engine/tonewheel/key_contacts.h"

#include "engine/dsp/tick.h"

#include <numeric>
#include <utility>

namespace halfmoon {
namespace {

// How each key's springs were bent at the factory belongs to the instrument, so it does not follow a render's seed.
constexpr std::uint64_t kFactorySeed = 1935;

// A rebound shorter than this ends the burst. It is over three frames at any rate, which bounds a tick's changes.
constexpr float kShortestReboundMs = 0.09F;
constexpr int kMostChangesPerTick = kTickFrames / 3 + 1;

} // namespace

std::vector<SettingSpec> KeyContacts::settings() {
    return {
        numberSetting("slow_stroke_ms", 15, {0.1, 100}, "From first contact to last, at the lowest velocity"),
        numberSetting("fast_stroke_ms", 2, {0.1, 100}, "From first contact to last, at the highest velocity"),
        numberSetting("release_ms", 4, {0, 100}, "From the first contact opening to the last").estimated(),
        numberSetting("rebound_ms", 0.77, {0, 5}, "A contact's first rebound on a firm stroke, with bounce at 0.5")
            .estimated(),
        numberSetting("restitution", 0.7, {0, 0.9}, "Each rebound's length against the one before").estimated(),
        numberSetting("release_bounce", 0.5, {0, 1}, "Bounce on opening against bounce on closing").estimated(),
    };
}

KeyContacts::KeyContacts(std::span<const Division> divisions, const Unfold& unfold, const Settings& settings,
                         double sampleRate, std::uint64_t seed)
    : framesPerMs_(static_cast<float>(sampleRate / 1000)), slowStrokeMs_(settings.single("slow_stroke_ms")),
      fastStrokeMs_(settings.single("fast_stroke_ms")), releaseMs_(settings.single("release_ms")),
      reboundMs_(settings.single("rebound_ms")), restitution_(settings.single("restitution")),
      releaseBounce_(settings.single("release_bounce")), keys_(divisions.size()) {
    for (int division = 0; division < std::ssize(divisions); ++division) {
        for (int key = 0; key < divisions[division].compass.keyCount(); ++key) {
            addKey(division, key, divisions[division].contactsOf(key), unfold, seed);
        }
    }
    moving_.reserve(springs_.size());
    changes_.resize(springs_.size() * kMostChangesPerTick);
    sorted_.resize(changes_.size());
}

void KeyContacts::addKey(int division, int key, const std::vector<Contact>& contacts, const Unfold& unfold,
                         std::uint64_t seed) {
    const auto count = static_cast<int>(contacts.size());
    const std::uint64_t number = division * 128 + key;
    keys_[division].push_back({static_cast<int>(springs_.size()), count, Random(seed, number)});

    Random factory(kFactorySeed, number);
    std::vector<int> places(count);
    std::iota(places.begin(), places.end(), 0);
    for (int last = count - 1; last > 0; --last) {
        std::swap(places[last], places[factory.bits() % (last + 1)]);
    }
    for (int index = 0; index < count; ++index) {
        const Contact& contact = contacts[index];
        const int place = places[index];
        const float unevenness = place > 0 && place < count - 1 ? factory.between(-0.3F, 0.3F) : 0;
        const auto microsiemens = static_cast<int>(std::lround(1e6 / contact.ohms));
        if (contact.foldedBy != 0) {
            alternatives_.push_back({springs_.size(), unfold(contact)});
        }
        springs_.push_back({{0, division, contact.busbar, contact.wheel, microsiemens, false},
                            (static_cast<float>(place) + unevenness) / static_cast<float>(std::max(count - 1, 1))});
    }
}

std::span<const ContactChange> KeyContacts::setFoldback(bool on, std::int64_t frame) {
    changeCount_ = 0;
    if (on == foldback_) {
        return {};
    }
    foldback_ = on;
    const auto report = [&](const Spring& spring, bool makes) {
        if (spring.closed) {
            ContactChange& change = changes_[changeCount_++] = spring.change;
            change.frame = frame;
            change.makes = makes;
        }
    };
    for (Alternative& alternative : alternatives_) {
        Spring& spring = springs_[alternative.spring];
        report(spring, false);
        std::swap(spring.change.wheel, alternative.wire.wheel);
        std::swap(spring.change.microsiemens, alternative.wire.microsiemens);
        report(spring, true);
    }
    return std::span(changes_).first(changeCount_);
}

void KeyContacts::press(int division, int key, std::int64_t frame, float speed, float depth) {
    Key& pressed = keys_[division][key];
    const float strokeFrames = framesPerMs_ * slowStrokeMs_ * std::pow(fastStrokeMs_ / slowStrokeMs_, speed);
    for (Spring& spring : springsOf(pressed)) {
        if (spring.depth > depth) {
            continue;
        }
        const float travelFrames = spring.depth * strokeFrames;
        send(spring, true, frame + std::lround(travelFrames), 0.4F + 0.8F * speed, pressed);
        // Files repeat a note with no gap at all. A real key has to rise first, and the repeat is heard.
        if (spring.closed) {
            spring.moving = true;
            spring.change.frame = frame;
            spring.liftFrames = travelFrames + std::max(releaseMs_, kShortestReboundMs) * framesPerMs_;
        }
    }
}

void KeyContacts::moveTo(int division, int key, std::int64_t frame, float depth) {
    Key& moved = keys_[division][key];
    for (Spring& spring : springsOf(moved)) {
        if (const bool closed = spring.depth <= depth; closed != spring.settlesClosed) {
            send(spring, closed, frame, 0.4F, moved);
        }
    }
}

void KeyContacts::release(int division, int key, std::int64_t frame) {
    Key& released = keys_[division][key];
    for (Spring& spring : springsOf(released)) {
        if (spring.settlesClosed) {
            const std::int64_t opens = frame + std::lround((1 - spring.depth) * releaseMs_ * framesPerMs_);
            send(spring, false, opens, releaseBounce_, released);
        }
    }
}

void KeyContacts::send(Spring& spring, bool closed, std::int64_t frame, float force, Key& key) {
    spring.random = Random(key.random.bits());
    spring.settlesClosed = closed;
    spring.moving = spring.closed != closed;
    spring.change.frame = frame;
    spring.reboundFrames = 2 * bounce_ * force * reboundMs_ * framesPerMs_ * spring.random.between(0.4F, 1.3F);
    // Only a hard stroke shakes the whole key, which lifts some of its contacts again after they have settled.
    const bool shaken = closed && spring.random.between(0, 1) < bounce_ * (force - 0.7F);
    spring.lateReboundFrames = shaken ? 0.3F * spring.reboundFrames : 0;
    spring.liftFrames = 0;
    if (!spring.listed) {
        spring.listed = true;
        moving_.push_back(&spring);
    }
}

void KeyContacts::step(Spring& spring) {
    spring.closed = !spring.closed;
    ContactChange& change = changes_[changeCount_++] = spring.change;
    change.makes = spring.closed;

    const float shortestFrames = kShortestReboundMs * framesPerMs_;
    float waitFrames = 0;
    if (spring.liftFrames > 0) {
        waitFrames = std::exchange(spring.liftFrames, 0);
    } else if (spring.closed != spring.settlesClosed) {
        waitFrames = spring.reboundFrames;
        spring.reboundFrames *= restitution_ * spring.random.between(0.7F, 1.1F);
    } else if (spring.reboundFrames >= shortestFrames) {
        waitFrames = framesPerMs_ * spring.random.between(0.15F, 0.45F);
    } else if (spring.lateReboundFrames >= shortestFrames) {
        waitFrames = framesPerMs_ * spring.random.between(3, 20);
        spring.reboundFrames = std::exchange(spring.lateReboundFrames, 0);
    } else {
        spring.moving = false;
    }
    spring.change.frame += static_cast<std::int64_t>(waitFrames);
}

std::span<const ContactChange> KeyContacts::changesBefore(std::int64_t endFrame) {
    changeCount_ = 0;
    std::erase_if(moving_, [&](Spring* spring) {
        while (spring->moving && spring->change.frame < endFrame) {
            step(*spring);
        }
        spring->listed = spring->moving;
        return !spring->moving;
    });
    const auto changes = std::span(changes_).first(changeCount_);
    if (changeCount_ < 2) {
        return changes;
    }
    // A counting sort, which also keeps the changes of one frame in the order in which they came about.
    std::array<int, kTickFrames> places{};
    for (const ContactChange& change : changes) {
        ++places[change.frame % kTickFrames];
    }
    std::exclusive_scan(places.begin(), places.end(), places.begin(), 0);
    for (const ContactChange& change : changes) {
        sorted_[places[change.frame % kTickFrames]++] = change;
    }
    return std::span(sorted_).first(changeCount_);
}

} // namespace halfmoon
