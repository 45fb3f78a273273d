#include "src/voicing/sample_rank.h"

#include "engine/pipes/pipe_design.h"
#include "src/voicing/rank_fit.h"
#include "src/voicing/samples/compound_fit.h"
#include "src/voicing/samples/hearing.h"
#include "src/voicing/samples/levels.h"
#include "src/voicing/samples/side_tones.h"
#include "src/voicing/samples/struck_fit.h"

#include <QThread>
#include <fmt/format.h>

#include <atomic>
#include <future>
#include <set>

namespace halfmoon {
namespace {

/// Of the work, for the first listen to all samples.
constexpr double kHearingShare = 0.3;

struct Cancelled {};

/// Each sample is opened twice: first to learn what stop this is, and then to be fitted as a part of it.
class SampleFitter {
public:
    SampleFitter(const std::vector<Sample>& samples, const SampleRankOptions& options)
        : samples_(samples), options_(options), hearings_(samples.size()) {
        rank_.samples.resize(samples.size());
    }

    SampleRank fit() {
        onAllCores(0, kHearingShare, [&](std::size_t index) { hearings_[index] = hear(samples_[index]); });
        const std::optional<TremulantFigures> tremulant = settleTremulant(hearings_);
        tuneKeys();
        rank_.kind = options_.kind.value_or(kindHeard());
        for (std::size_t index = 0; index < samples_.size(); ++index) {
            takeOverHearing(hearings_[index], rank_.samples[index]);
        }
        if (rank_.kind == SampleKind::struck) {
            fitStruck();
        } else {
            rank_.tremulant = tremulant;
            rank_.kind == SampleKind::plain ? fitPlain() : fitMixture();
        }
        rank_.voice.name = rank_.compound.name = options_.name;
        rank_.voice.credit = rank_.compound.credit = options_.credit;
        return std::move(rank_);
    }

private:
    /// Throws Cancelled, or what `work` throws.
    void onAllCores(double fromShare, double toShare, const std::function<void(std::size_t)>& work) {
        const std::size_t count = samples_.size();
        std::atomic<std::size_t> next = 0;
        std::mutex reporting;
        std::size_t done = 0;
        bool isCancelled = false;
        const auto worker = [&] {
            for (std::size_t index = next++; index < count; index = next++) {
                work(index);
                const std::scoped_lock lock(reporting);
                const double share =
                    std::lerp(fromShare, toShare, static_cast<double>(++done) / static_cast<double>(count));
                isCancelled = isCancelled || (options_.progress && !options_.progress(share));
                if (isCancelled) {
                    throw Cancelled();
                }
            }
        };
        std::vector<std::future<void>> helpers;
        while (helpers.size() + 1 < std::min<std::size_t>(QThread::idealThreadCount(), count)) {
            helpers.push_back(std::async(std::launch::async, worker));
        }
        worker();
        std::ranges::for_each(helpers, &std::future<void>::get);
    }

    /// What `analyse` makes of each sample that is still in use, with its number. An InputError refuses the sample.
    template <typename Result>
    std::map<std::size_t, Result> analyseAll(const std::function<Result(std::size_t, const Recording&)>& analyse) {
        std::map<std::size_t, Result> results;
        std::mutex adding;
        onAllCores(kHearingShare, 1, [&](std::size_t index) {
            try {
                if (rank_.samples[index].isUsed()) {
                    Result result = analyse(index, recordingOf(samples_[index], hearings_[index]));
                    const std::scoped_lock lock(adding);
                    results.emplace(index, std::move(result));
                }
            } catch (const InputError& error) {
                rank_.samples[index].refusal = error.what();
            }
        });
        return results;
    }

    /// As they would be if this is a compound stop.
    void tuneKeys() {
        std::vector<KeyPartials> all;
        for (std::size_t index = 0; index < samples_.size(); ++index) {
            if (const auto key = samples_[index].key; key && hearings_[index].isHeld()) {
                all.push_back(keys_[index] = {*key, hzOfNote(*key), hearings_[index].tones});
            }
        }
        const double tuning = std::exp2(stopTuningCentsOf(all) / 1200);
        for (auto& [index, key] : keys_) {
            key.hz *= tuning;
            key.hz = tunedKeyHzOf(key);
        }
    }

    SampleKind kindHeard() const {
        const auto sounding = std::ranges::count_if(hearings_, [](const Hearing& one) { return one.refusal.empty(); });
        if (2 * std::ranges::count_if(hearings_, &Hearing::diesAway) > sounding) {
            return SampleKind::struck;
        }
        // In its treble, a mixture may pass for one pipe with strong harmonics.
        const auto mixed = std::ranges::count_if(keys_, [&](const auto& key) {
            return hearings_[key.first].pitch.guesses.front().isChord() && couldBeCompound(key.second);
        });
        return 3 * mixed > std::ranges::count_if(hearings_, &Hearing::isHeld) ? SampleKind::compound
                                                                              : SampleKind::plain;
    }

    void takeOverHearing(Hearing& hearing, SampleFit& fit) const {
        fit.refusal = hearing.refusal;
        if (rank_.kind == SampleKind::struck) {
            hearing.tremulant.reset();
            hearing.takesRelease = false;
            return;
        }
        fit.refusal += hearing.heldRefusal;
        fit.remarks = hearing.remarks;
        if (hearing.tremulant) {
            fit.tremulant = hearing.tremulant->wholeFigures();
        }
    }

    static void measure(const Recording& recording, const Segments& segments, SampleFit& fit) {
        const Loudness loudness = loudnessOver(recording, segments.steady);
        fit.segments = segments;
        fit.levelDb = loudness.levelDb;
        fit.balance = loudness.balance;
    }

    /// The level in dB of full scale that is 0 in the rank file.
    double zeroLevelDb() const {
        Numbers levelsDb;
        for (const SampleFit& fit : rank_.samples) {
            if (fit.isUsed()) {
                levelsDb.push_back(fit.levelDb);
            }
        }
        return options_.keepsLevel ? kPlainPipeDb : meanOf(levelsDb);
    }

    RankKind blownKind() const { return options_.isReed ? RankKind::reed : RankKind::flue; }

    void fitPlain() {
        const auto pitches = choosePitches(transformed<std::vector<PitchEvidence>>(hearings_, &Hearing::pitch));
        for (std::size_t index = 0; index < samples_.size(); ++index) {
            SampleFit& fit = rank_.samples[index];
            fit.hz = pitches[index].hz.value_or(0);
            std::ranges::copy(pitches[index].remarks, std::back_inserter(fit.remarks));
            if (fit.isUsed() && !pitches[index].hz) {
                fit.refusal =
                    std::string(kChordRefusal) + (samples_[index].key ? "" : "; a mixture needs its key in its name");
            }
        }
        auto pipes = analyseAll<AnalysedPipe>([&](std::size_t index, const Recording& recording) {
            SampleFit& fit = rank_.samples[index];
            measure(recording, segmentsOf(recording, fit.hz), fit);
            AnalysedPipe pipe = analysePipe(recording, fit.hz, fit.segments);
            if (const auto& tremulant = hearings_[index].tremulant) {
                gatherHarmonics(pipe, recording, tremulant->echoFigures());
            }
            return pipe;
        });
        if (pipes.empty()) {
            return;
        }
        for (auto& [index, pipe] : pipes) {
            rank_.pipes.push_back({samples_[index].name, std::move(pipe)});
        }
        std::ranges::stable_sort(rank_.pipes, {}, [](const RecordedPipe& pipe) { return pipe.analysis.hz; });
        rank_.voice = fitRank(rank_.pipes);
        rank_.voice.kind = blownKind();
        if (options_.keepsLevel) {
            rank_.voice.levelDb = measuredLevelsOf(rank_.pipes);
            referLevelsTo(kPlainPipeDb, rank_.voice);
        }
    }

    void fitMixture() {
        std::set<int> taken;
        for (std::size_t index = 0; index < samples_.size(); ++index) {
            if (SampleFit& fit = rank_.samples[index]; fit.isUsed()) {
                const auto key = keys_.find(index);
                fit.refusal =
                    key == keys_.end() ? "a mixture needs its key in its name, as in 036-C.wav"
                    : !couldBeCompound(key->second)
                        ? fmt::format("its pitches are not those of a mixture's ranks on key {}", key->second.key)
                    : !taken.insert(key->second.key).second
                        ? fmt::format("there is already a recording of key {}", key->second.key)
                        : "";
            }
        }
        const auto keys = analyseAll<CompoundKey>([&](std::size_t index, const Recording& recording) {
            CompoundKey key = analyseCompoundKey(recording, keys_.at(index));
            rank_.samples[index].hz = key.partials.hz;
            measure(recording, key.whole.segments, rank_.samples[index]);
            return key;
        });
        if (keys.empty()) {
            return;
        }
        try {
            rank_.compound =
                fitCompound(transformed<std::vector<CompoundKey>>(keys, [](const auto& one) { return one.second; }));
        } catch (const InputError& error) {
            std::ranges::for_each(keys, [&](const auto& key) { rank_.samples[key.first].refusal = error.what(); });
        }
        for (CompoundRank& rank : rank_.compound.ranks) {
            rank.voice.kind = blownKind();
            referLevelsTo(zeroLevelDb(), rank.voice);
        }
    }

    void fitStruck() {
        constexpr double kBalanceSeconds = 0.3;
        const auto strokes = analyseAll<Stroke>([&](std::size_t index, const Recording& recording) {
            Stroke stroke = strokeOf(recording);
            stroke.key = samples_[index].key;
            stroke.statedNote = recording.markers.note ? recording.markers.note : samples_[index].noteHint;
            const Span first{stroke.atSeconds, stroke.atSeconds + kBalanceSeconds};
            measure(recording, {first, first, std::nullopt}, rank_.samples[index]);
            rank_.samples[index].levelDb = stroke.levelDb();
            return stroke;
        });
        if (strokes.empty()) {
            return;
        }
        StruckRank struck =
            fitStruckRank(transformed<std::vector<Stroke>>(strokes, [](const auto& one) { return one.second; }));
        auto hz = struck.hz.begin();
        for (const auto& stroke : strokes) {
            rank_.samples[stroke.first].hz = *hz++;
        }
        rank_.voice = std::move(struck.voice);
        referLevelsTo(zeroLevelDb(), rank_.voice);
    }

    const std::vector<Sample>& samples_;
    const SampleRankOptions& options_;
    std::vector<Hearing> hearings_;
    /// By the sample's number, for those that are held and have a key.
    std::map<std::size_t, KeyPartials> keys_;
    SampleRank rank_;
};

} // namespace

std::string SampleRank::text() const {
    return kind == SampleKind::compound ? compoundText(compound) : rankText(voice);
}

std::optional<SampleRank> fitSamples(const std::vector<Sample>& samples, const SampleRankOptions& options) {
    try {
        return SampleFitter(samples, options).fit();
    } catch (const Cancelled&) {
        return std::nullopt;
    }
}

} // namespace halfmoon
