#pragma once

#include "src/plugin/block_player.h"

namespace halfmoon {

/// One instance in a host: an instrument with its MIDI set-up, and copies of the files that both were made from.
/// It reads the user's files only when it starts and when it is asked to, and never writes any.
class Plugin {
public:
    /// Starts with its own console as described, and with the user's profile, bindings and registrations. What is wrong
    /// with those goes to `warn`. Throws InputError.
    Plugin(const PluginKind& kind, double sampleRate, const std::function<void(const std::string&)>& warn);

    const PluginKind& kind() const { return kind_; }
    const std::vector<Parameter>& parameters() const { return parameters_; }
    BlockPlayer& player() { return *player_; }

    /// Hold this for all that follows, which any thread but the audio thread may call.
    [[nodiscard]] std::unique_lock<std::mutex> lock() { return std::unique_lock(mutex_); }

    Instrument& instrument() { return *instrument_; }
    PluginState state();
    /// Moves whenever the console has been built anew.
    int revision() const { return revision_; }
    const Profile& profile() const { return profile_; }

    /// Only while nothing plays. Silences what rings, and lets go of all keys.
    void reset();
    void collectRetired();

    // These throw InputError, and then nothing has changed.
    void restore(PluginState state);
    /// A built-in name or a path. On the same console read again, controls stay where they are.
    void loadConsole(const std::string& nameOrPath);
    /// By "BANK/NAME".
    void recall(const std::string& registration);
    void setMidiSetup(MidiSetup setup);
    void readUserRegistrations();

private:
    Description describe(const std::string& nameOrPath);
    void start(Description description, const Snapshot& snapshot);
    void moveControls(const std::vector<Assignment>& assignments);
    void keepMidiSetup(MidiSetup setup);
    void offerRouting();

    const PluginKind& kind_;
    double sampleRate_;
    std::mutex mutex_;
    std::unique_ptr<TrackInput> input_;
    std::vector<Parameter> parameters_;
    /// Its snapshot is brought up to date only by state().
    PluginState state_;
    Profile profile_;
    int revision_ = 0;
    std::unique_ptr<Instrument> instrument_;
    std::unique_ptr<BlockPlayer> player_;
};

} // namespace halfmoon
