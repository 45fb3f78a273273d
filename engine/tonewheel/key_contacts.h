#pragma once

#include "engine/controls/settings.h"
#include "engine/dsp/random.h"
#include "engine/tonewheel/division.h"

#include <functional>
#include <span>

namespace halfmoon {

/// One contact making or breaking.
struct ContactChange {
    std::int64_t frame;
    int division;
    int busbar;
    int wheel;
    /// Of its resistance wire, which is 0 for a contact that has none.
    int microsiemens;
    bool makes;
};

/// Where a contact's resistance wire leads.
struct ContactWire {
    int wheel = 0;
    int microsiemens = 0;
};

/// The springs under every key. A key's contacts touch one after another, in an order of that key's own, and each
/// bounces before it settles. Speed decides the timing, and never the loudness.
class KeyContacts {
public:
    static std::vector<SettingSpec> settings();

    /// Says how a contact that is folded back would be wired without that.
    using Unfold = std::function<ContactWire(const Contact&)>;

    KeyContacts(std::span<const Division> divisions, const Unfold& unfold, const Settings& settings, double sampleRate,
                std::uint64_t seed);

    /// 0 for clean contacts, 1 for worn ones. Holds from the next stroke.
    void setBounce(float amount) { bounce_ = amount; }

    /// Rewires the contacts that foldback concerns. Those that are closed break and make anew, as the result says; it
    /// is valid until the next call of this or of changesBefore().
    std::span<const ContactChange> setFoldback(bool on, std::int64_t frame);

    // `key` counts from 0 in its division. Collect the changes before `frame` first.

    /// `depth` is 0 where the first contact touches and 1 where the last does.
    void press(int division, int key, std::int64_t frame, float speed, float depth);
    void moveTo(int division, int key, std::int64_t frame, float depth);
    void release(int division, int key, std::int64_t frame);

    /// All that happens before `endFrame`, in order; all of it must lie in one tick.
    std::span<const ContactChange> changesBefore(std::int64_t endFrame);

private:
    struct Spring {
        ContactChange change;
        /// The depth at which it touches.
        float depth = 0;
        bool closed = false;
        bool settlesClosed = false;
        bool moving = false;
        bool listed = false;
        /// How long the next rebound will last, and one more that may come after the first burst has died.
        float reboundFrames = 0;
        float lateReboundFrames = 0;
        /// How long it stays open when its key is struck again before it has let go.
        float liftFrames = 0;
        Random random{0};
    };
    /// A spring that foldback concerns, and the wire that it is not on now.
    struct Alternative {
        std::size_t spring;
        ContactWire wire;
    };
    struct Key {
        int firstSpring = 0;
        int springCount = 0;
        Random random{0};
    };

    std::span<Spring> springsOf(const Key& key) {
        return std::span(springs_).subspan(key.firstSpring, key.springCount);
    }
    void addKey(int division, int key, const std::vector<Contact>& contacts, const Unfold& unfold, std::uint64_t seed);
    void send(Spring& spring, bool closed, std::int64_t frame, float force, Key& key);
    void step(Spring& spring);

    float framesPerMs_;
    float slowStrokeMs_;
    float fastStrokeMs_;
    float releaseMs_;
    float reboundMs_;
    float restitution_;
    float releaseBounce_;
    float bounce_ = 0;
    std::vector<std::vector<Key>> keys_;
    std::vector<Spring> springs_;
    std::vector<Alternative> alternatives_;
    bool foldback_ = true;
    std::vector<Spring*> moving_;
    // As they come about, and in order of time. Both are as long as a tick could need.
    std::vector<ContactChange> changes_;
    std::vector<ContactChange> sorted_;
    std::size_t changeCount_ = 0;
};

} // namespace halfmoon
