#pragma once

#include "engine/controls/control.h"
#include "src/formats/text/node.h"

#include <atomic>
#include <functional>
#include <memory>

namespace halfmoon {

// What an Instrument needs of the program around it. The defaults keep everything in memory and say nothing.

/// What a kiosk forbids. Every saved file and every restricted control asks this one object.
struct KioskPolicy {
    enum class Saved {
        settings, ///< devices, preferences and registrations, which staff may change once they have unlocked it
        playing,  ///< the choice of console, its panel, combinations and voicing
    };

    const bool isKiosk = false;
    std::atomic<bool> isLocked = isKiosk;

    bool allowsSaving(Saved what) const { return what == Saved::settings ? !isLocked : !isKiosk; }
    /// Throws InputError unless settings may be saved.
    void requireUnlocked() const;
    /// The idle reset could not undo the others.
    bool allowsMoving(const ControlSpec& control) const { return !isLocked || !control.hasLastingEffect(); }
};

/// A table of saved state.
class Document {
public:
    using Change = std::function<void(Node&)>;

    virtual ~Document() = default;
    const Node& content() const { return content_; }
    /// `change` must own what it captures, since it may be applied again later.
    virtual void change(const Change& change) { change(content_); }

protected:
    Node content_;
};

enum class NoticeWeight { information, problem };
/// A later notice on a topic replaces the earlier one, and an empty text withdraws it.
using NoticeSink = std::function<void(const std::string& topic, const std::string& text, NoticeWeight)>;

struct InstrumentHost {
    NoticeSink postNotice = [](const std::string&, const std::string&, NoticeWeight) {};
    std::shared_ptr<const KioskPolicy> policy = std::make_shared<KioskPolicy>();
    std::shared_ptr<Document> registrations = std::make_shared<Document>();
    std::shared_ptr<Document> pipes = std::make_shared<Document>();
    /// Without it, each console starts as it is described.
    std::shared_ptr<Document> panel{};
    /// Runs on each of the engine's worker threads as it starts.
    std::function<void()> onWorkerStart{};

    struct PluginFormat {
        static constexpr int kMostChannels = 8;
        double sampleRate = 48000;
    };
    /// In a plug-in, each console has the channels that it wants, and starts no threads.
    std::optional<PluginFormat> plugin{};
};

} // namespace halfmoon
