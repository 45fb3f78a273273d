#include "src/voicing/importing/rank_building.h"

#include "engine/dsp/units.h"
#include "engine/pipes/pipe_design.h"
#include "src/voicing/importing/organ_tuning.h"
#include "src/voicing/rank_fit.h"
#include "src/voicing/sample_rank.h"
#include "src/voicing/samples/release_splice.h"

namespace halfmoon {
namespace {

/// A minute of stereo at 96 kHz and 24 bits, with room to spare.
constexpr std::size_t kMostSampleBytes = std::size_t{40} << 20;
/// So many releases tell the room well, and more would only take time.
constexpr int kReleasesToMeasure = 60;

/// One rank's samples, each once however many pipes it serves.
class RankBuilder {
public:
    RankBuilder(const OrganSet& set, const SetRank& rank) : set_(set), rank_(rank) {
        std::map<std::string, std::size_t> places;
        for (int index = 0; index < std::ssize(rank.pipes); ++index) {
            const SetPipe& pipe = rank.pipes[index];
            if (pipe.sample.empty()) {
                continue;
            }
            const auto [place, isNew] = places.try_emplace(pipe.sample, owners_.size());
            if (isNew) {
                owners_.push_back(index);
            } else if (std::abs(pipe.tuningCents) < std::abs(rank.pipes[owners_[place->second]].tuningCents)) {
                owners_[place->second] = index;
            }
            samplesByPipe_[index] = place->second;
        }
        std::ranges::transform(owners_, std::back_inserter(samples_), [&](int index) { return sampleOf(index); });
    }

    std::size_t sampleCount() const { return samples_.size(); }

    /// False if it was cancelled.
    bool fit(const ImportProgress& progress) {
        SampleRankOptions options{.name = rank_.name,
                                  .credit = creditLine(),
                                  .isReed = isNameOfReed(rank_.name),
                                  .keepsLevel = true,
                                  .progress = progress};
        std::optional<SampleRank> fitted = fitSamples(samples_, options);
        if (fitted) {
            fitted_ = std::move(*fitted);
        }
        return fitted.has_value();
    }

    void noteRefusals(Words& refusals) const {
        for (std::size_t place = 0; place < samples_.size(); ++place) {
            if (!fitted_.samples[place].isUsed()) {
                refusals.push_back(plainName(samples_[place].name) + ": " + fitted_.samples[place].refusal);
            }
        }
    }

    void measureReleases(std::size_t count, std::vector<MeasuredDecay>& decays) const {
        count = fitted_.kind == SampleKind::plain ? std::min(count, samples_.size()) : 0;
        for (std::size_t step = 0; step < count; ++step) {
            const std::size_t place = (2 * step + 1) * samples_.size() / (2 * count);
            const SampleFit& fit = fitted_.samples[place];
            if (!fit.isUsed() || !fit.segments.release) {
                continue;
            }
            try {
                Recording recording = decodeRecording(samples_[place].open());
                if (samples_[place].openRelease && recording.seconds() < fit.segments.release->toSeconds) {
                    recording = withRelease(std::move(recording), decodeRecording(samples_[place].openRelease()));
                }
                std::ranges::move(decaysOf(recording, fit.hz, fit.segments), std::back_inserter(decays));
            } catch (const InputError&) {
                // The other releases will do.
                continue;
            }
        }
    }

    std::optional<BuiltRank> build() {
        if (fitted_.isEmpty()) {
            return std::nullopt;
        }
        BuiltRank built{.voice = {}, .kind = fitted_.voice.kind, .isCompound = fitted_.kind == SampleKind::compound};
        built.pipes.resize(rank_.pipes.size());
        for (int index = 0; index < std::ssize(built.pipes); ++index) {
            BuiltPipe& pipe = built.pipes[index];
            const SampleFit* fit = fitOf(index);
            pipe.isSilent = rank_.pipes[index].sample.empty();
            pipe.isFilled = !pipe.isSilent && fit == nullptr;
            if (fit != nullptr) {
                pipe.cents = 100 * (soundingNoteOf(index) - (rank_.lowestNote + index));
                pipe.pan = fit->balance;
                pipe.levelDb = fit->levelDb + rank_.pipes[index].gainDb;
            }
        }
        if (built.isCompound) {
            finishCompound(built);
        } else {
            finishPlain(built);
        }
        built.voice = fitted_.text();
        if (const auto& figures = fitted_.tremulant) {
            built.tremulant = SetTremulant{{}, {}, figures->rateHz, figures->db, figures->cents};
        }
        return built;
    }

private:
    std::string creditLine() const {
        std::string line = set_.organ.name;
        for (const std::string& credit : set_.organ.credits) {
            line += "; " + credit;
        }
        return line;
    }

    OpenSound opener(const std::string& path) const {
        return path.empty() ? OpenSound()
                            : [this, path] { return set_.files->read(set_.pathOf(path), kMostSampleBytes); };
    }

    int shiftOf(int index) const { return static_cast<int>(std::lround(rank_.pipes[index].tuningCents / 100)); }

    Sample sampleOf(int index) const {
        const SetPipe& pipe = rank_.pipes[index];
        const int recordedKey = std::clamp(rank_.lowestNote + index - shiftOf(index), 0, kNoteCount - 1);
        return {pipe.sample, recordedKey, opener(pipe.sample), recordedKey + 12 * std::log2(pipe.statedPitch),
                opener(pipe.release)};
    }

    /// Null if the pipe has no sample that could be used.
    const SampleFit* fitOf(int index) const {
        const auto place = samplesByPipe_.find(index);
        return place != samplesByPipe_.end() && fitted_.samples[place->second].isUsed()
                   ? &fitted_.samples[place->second]
                   : nullptr;
    }

    double soundingNoteOf(int index) const { return fitOf(index)->note() + rank_.pipes[index].tuningCents / 100; }

    /// A rank's voice goes by the notes that its pipes have at A = 440 Hz, which a transposed sample, or an organ at
    /// another pitch, does not sound. Where few recordings serve many keys, the pipes between them are blended, which
    /// is smoother than the set itself.
    void moveRecordingsToTheirNotes(const std::vector<BuiltPipe>& pipes) {
        const bool isDense = 2 * samples_.size() >= samplesByPipe_.size();
        std::map<long, RecordedPipe> byNote;
        for (const auto& [index, place] : samplesByPipe_) {
            const auto recorded = std::ranges::find(fitted_.pipes, samples_[place].name, &RecordedPipe::path);
            if (recorded != fitted_.pipes.end() && !pipes[index].isFilled && (isDense || owners_[place] == index)) {
                RecordedPipe moved = *recorded;
                moved.analysis.hz = hzOfNote(std::clamp<double>(noteOf(index, pipes[index]), 0, kHighestRankNote));
                byNote.try_emplace(std::lround(moved.analysis.note()), std::move(moved));
            }
        }
        if (!byNote.empty()) {
            RankVoice voice =
                fitRank(transformed<std::vector<RecordedPipe>>(byNote, [](const auto& entry) { return entry.second; }));
            voice.name = fitted_.voice.name;
            voice.credit = fitted_.voice.credit;
            voice.kind = fitted_.voice.kind;
            fitted_.voice = std::move(voice);
        }
    }

    void finishPlain(BuiltRank& built) {
        findPitches(built.pipes);
        moveRecordingsToTheirNotes(built.pipes);
        std::map<int, double> measuredDb;
        for (int index = 0; index < std::ssize(built.pipes); ++index) {
            if (BuiltPipe& pipe = built.pipes[index]; !pipe.isSilent && !pipe.isFilled) {
                measuredDb[index] = pipe.levelDb - voiceDbOf(index, pipe);
            }
        }
        for (int index = 0; index < std::ssize(built.pipes) && !measuredDb.empty(); ++index) {
            const auto above = measuredDb.lower_bound(index);
            BuiltPipe& pipe = built.pipes[index];
            pipe.db = (above != measuredDb.end() ? above : std::prev(above))->second;
            pipe.levelDb = pipe.db + voiceDbOf(index, pipe);
        }
    }

    double noteOf(int index, const BuiltPipe& pipe) const {
        return rank_.lowestNote + index + 12 * std::log2(pipe.pitch);
    }

    double voiceDbOf(int index, const BuiltPipe& pipe) const {
        return fitted_.voice.at(noteOf(index, pipe)).levelDb + kPlainPipeDb;
    }

    /// Its breaks are found by the keys at which it was recorded, which a transposed stop does not share.
    void finishCompound(BuiltRank& built) {
        const auto shift =
            static_cast<int>(medianOf(transformed<Numbers>(owners_, [&](int index) { return shiftOf(index); })));
        std::vector<CompoundRank>& ranks = fitted_.compound.ranks;
        const int lowest = std::ranges::min(ranks, {}, &CompoundRank::lowestKey).lowestKey;
        const int highest = std::ranges::max(ranks, {}, &CompoundRank::highestKey).highestKey;
        const auto moved = [&](int key) { return std::clamp(key + shift, 0, kNoteCount - 1); };
        for (CompoundRank& rank : ranks) {
            rank.lowestKey = rank.lowestKey == lowest ? 0 : moved(rank.lowestKey);
            rank.highestKey = rank.highestKey == highest ? kNoteCount - 1 : moved(rank.highestKey);
            Compass<double> cents;
            for (const auto& [key, value] : rank.cents) {
                cents[moved(key)] = value;
            }
            rank.cents = std::move(cents);
        }
        built.kind = ranks.front().voice.kind;
        for (std::size_t index = 0; index < built.pipes.size(); ++index) {
            built.pipes[index].db = rank_.pipes[index].gainDb;
        }
    }

    const OrganSet& set_;
    const SetRank& rank_;
    std::vector<Sample> samples_;
    /// For each sample, the pipe that it serves with the least transposing.
    std::vector<int> owners_;
    std::map<int, std::size_t> samplesByPipe_;
    SampleRank fitted_;
};

} // namespace

std::optional<Fitting> buildRanks(OrganSet& set, const ImportProgress& progress) {
    std::size_t total = 0;
    for (const SetRank& rank : set.organ.ranks) {
        total += RankBuilder(set, rank).sampleCount();
    }
    Fitting fitting;
    std::size_t done = 0;
    for (SetRank& rank : set.organ.ranks) {
        RankBuilder builder(set, rank);
        const auto count = static_cast<double>(builder.sampleCount());
        if (builder.sampleCount() == 0) {
            continue;
        }
        if (!builder.fit([&](double share) {
                return progress((static_cast<double>(done) + share * count) / static_cast<double>(total));
            })) {
            return std::nullopt;
        }
        done += builder.sampleCount();
        builder.noteRefusals(fitting.refusals);
        builder.measureReleases(1 + kReleasesToMeasure * builder.sampleCount() / total, fitting.decays);
        rank.built = builder.build();
    }
    return fitting;
}

} // namespace halfmoon
