#pragma once

#include "engine/dsp/random.h"
#include "engine/pipes/pipe_design.h"

namespace halfmoon {

/// What the wind does to all the pipes of a rank during one hop.
struct RankWind {
    float sagCents = 0;
    float sagNepers = 0;
    float shakeCents = 0;
    float shakeNepers = 0;
};

/// One pipe with its pallet. Every pipe of the organ exists all the time, so none is ever stolen from another.
class Pipe {
public:
    Pipe(PipeDesign design, const HopClock& clock, Random random);

    int note() const { return design_.note; }
    double appetite() const { return design_.appetite; }
    /// It makes no sound, and needs no hops.
    bool isSilent() const { return !wanted_ && hopsLeft_ == 0; }
    bool isBlown() const { return blown_; }

    void press();
    void release();

    /// `tuning` is a factor on its pitch. While the pipe sounds, all three glide to the new values.
    void voice(double tuning, float levelDb, float brightnessDb);

    /// In a crowd, where the resonances of many pipes cover one another, its steady noise is all hiss of the same
    /// power, and its faintest pings are left out.
    PipeHop nextHop(const RankWind& wind, bool inCrowd = false);
    /// Fetches what nextHop() reads into the cache.
    void prefetch() const;

private:
    void wake();
    void speak();
    /// Starts the attack or the release from wherever each harmonic stands.
    void turnEnvelopes(float goalChange, int blown);
    void strike();
    void tuneResonators();
    void startChiff(float strength);
    void advanceChiff(PipeHop& hop, bool inCrowd);

    PipeDesign design_;
    HopClock clock_;
    Random random_;
    /// Apart, so that a rank without pings or skirts sounds the same for a seed in every release.
    Random chiffRandom_;
    bool wanted_ = false;
    bool blown_ = false;
    bool awake_ = false;
    bool resonatorsAreTuned_ = false;
    int hopsLeft_ = 0;
    int hopsUntilOpen_ = 0;

    float tunedWord_ = 0, lastWord_ = 0;
    /// What is left of a change of tuning. Kept as a pitch, it would stall short of its goal in single precision.
    float retuningWord_ = 0;
    float gain_ = 1, gainGoal_ = 1;
    float tilt_ = 0, tiltGoal_ = 0;
    float onsetCents_ = 0;
    float noise_ = 0, swellDrive_ = 0, swell_ = 0;
    /// Since the pallet opened. It stops counting once the pipe has spoken.
    int ageHops_ = 0;
    int ringingPings_ = 0;
    float chiffStrength_ = 0, puffRemaining_ = 0;
    /// Two lags in a row for each of pitch and level.
    std::array<float, 2> roughStray_{}, stray_{};
    float strayStep_, strayDrive_, glideStep_;
};

} // namespace halfmoon
