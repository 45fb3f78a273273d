#include "src/formats/text/toml_file.h"
#include "src/voicing/audition.h"
#include "src/voicing/samples/sample_folder.h"
#include "tests/support/checks.h"
#include "tests/support/small_organ.h"

#include <filesystem>
#include <fstream>
#include <numbers>
#include <random>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr double kRate = 32000;
constexpr double kPlayingRate = 48000;
constexpr double kTurn = 2 * std::numbers::pi;

/// A pipe from formulas, which is held for 1.6 s.
struct Blown {
    double hz = 220;
    Numbers levelsDb{0, -9, -17, -23, -28, -33};
    TremulantFigures tremulant{};

    Signal sound() const {
        Signal sum = whiteNoise(1e-5, 2, kRate);
        double turns = hz;
        for (std::size_t frame = 0; frame < sum.samples.size(); ++frame) {
            const double seconds = static_cast<double>(frame) / kRate;
            const double swing = std::sin(kTurn * tremulant.rateHz * seconds);
            turns += hz * std::exp2(tremulant.cents * swing / 1200) / kRate;
            const double gain = 0.05 * (1 - std::exp(-seconds / 0.02)) * std::exp(-std::max(seconds - 1.6, 0.0) / 0.04);
            for (int harmonic = 1; harmonic <= std::ssize(levelsDb) && harmonic * hz < 0.45 * kRate; ++harmonic) {
                sum.samples[frame] +=
                    static_cast<float>(gain * std::pow(10, (levelsDb[harmonic - 1] + tremulant.db * swing) / 20) *
                                       std::sin(kTurn * harmonic * (turns + 0.13 * harmonic)));
            }
        }
        return sum;
    }
};

std::string words(const std::vector<std::uint32_t>& values) {
    std::string bytes;
    for (const std::uint32_t value : values) {
        for (const int shift : {0, 8, 16, 24}) {
            bytes += static_cast<char>(value >> shift);
        }
    }
    return bytes;
}

std::string chunk(const std::string& name, const std::string& body) {
    return name + words({static_cast<std::uint32_t>(body.size())}) + body;
}

std::string samplerChunk(std::uint32_t note, std::uint32_t loopFrom = 16000, std::uint32_t loopTo = 48000) {
    return chunk("smpl", words({0, 0, 0, note, 0, 0, 0, 1, 0, 0, 0, loopFrom, loopTo, 0, 0}));
}

/// In stereo and floating point, with the right channel at `rightGain`.
std::string wavOf(const Signal& sound, const std::string& chunks = {}, float rightGain = 1) {
    std::vector<std::uint32_t> frames;
    for (const float sample : sound.samples) {
        frames.insert(frames.end(),
                      {std::bit_cast<std::uint32_t>(sample), std::bit_cast<std::uint32_t>(rightGain * sample)});
    }
    return chunk("RIFF", "WAVE" + chunk("fmt ", words({0x20003, 32000, 256000, 0x200008})) +
                             chunk("data", words(frames)) + chunks);
}

Sample sampleOf(std::optional<int> key, std::string bytes) {
    return {"made", key, [bytes = std::move(bytes)] { return bytes; }};
}

RankVoice writtenRank(const SampleRank& rank) {
    return readRank(parseToml(rank.text(), "rank.toml"));
}

Signal heard(const Audition& audition) {
    return Signal{audition.render(), kPlayingRate}.between(0.4, 1.5);
}

} // namespace

class SamplesTest : public QObject {
    Q_OBJECT

private slots:
    void markersAreReadAndAnyBytesAreSurvived() {
        const std::string chunks =
            samplerChunk(57, 100, 900) + chunk("cue ", words({2, 1, 0, 0, 0, 0, 950, 2, 0, 0, 0, 0, 40}));
        const std::string whole = wavOf(sine(220, 0.1, 1000 / kRate, kRate), chunks);
        const Markers markers = decodeRecording(whole).markers;
        QCOMPARE(markers.note.value_or(0), 57.0);
        QCOMPARE(markers.loop.value().toFrame, 900);
        QCOMPARE(markers.releaseFrame.value_or(0), 950);

        std::mt19937 random(1);
        for (int trial = 0; trial < 20000; ++trial) {
            std::string bytes = chunk("RIFF", "WAVE" + chunks);
            for (int damage = 0; damage < 4; ++damage) {
                bytes[4 + random() % (bytes.size() - 4)] = static_cast<char>(random());
            }
            const Markers found = markersOf(bytes.substr(0, bytes.size() - random() % 60), trial % 2 == 0, 1000);
            QVERIFY(!found.loop || (found.loop->fromFrame < found.loop->toFrame && found.loop->toFrame <= 1000));
            QVERIFY(found.releaseFrame.value_or(0) < 1000 && found.note.value_or(0) < 141);
        }
    }

    void theLoopPicksTheNoteAmongLongerSounds() {
        Signal sound = Blown{}.sound();
        const Signal other = sine(311, 0.05, 3, kRate);
        sound.samples.insert(sound.samples.end(), other.samples.begin(), other.samples.end());
        CHECK_NEAR(fitSamples({sampleOf({}, wavOf(sound))})->samples[0].hz, 311, 0.1);
        CHECK_NEAR(fitSamples({sampleOf({}, wavOf(sound, samplerChunk(0)))})->samples[0].hz, 220, 0.1);
    }

    void theSoundOutweighsAWrongChunkOrName() {
        std::vector<Sample> samples;
        for (const int key : {48, 49, 50, 51, 52}) {
            const int note = key == 51 ? 75 : key + 12;
            samples.push_back(
                sampleOf(key, wavOf(Blown{temperedHz(note)}.sound(), samplerChunk(key == 49 ? 49 : note))));
        }
        // A faint tone an octave down would mislead the ear alone.
        const Signal shadowed =
            Blown{temperedHz(65)}.sound() + Blown{temperedHz(53), {-33, -99, -35, -99, -36}}.sound();
        samples.push_back(sampleOf(53, wavOf(shadowed, samplerChunk(65))));
        const SampleRank rank = fitSamples(samples).value();
        const std::vector<std::pair<int, QString>> expected{{60, ""}, {61, "smpl chunk says 49"},
                                                            {62, ""}, {75, "neighbours say 63"},
                                                            {64, ""}, {65, "sound alone suggests 53"}};
        for (std::size_t index = 0; index < expected.size(); ++index) {
            const SampleFit& fit = rank.samples[index];
            CHECK_NEAR(fit.note(), expected[index].first, 0.01);
            QCOMPARE(fit.remarks.size(), expected[index].second.isEmpty() ? 0 : 1);
            QVERIFY(fit.remarks.empty() || QString::fromStdString(fit.remarks[0]).contains(expected[index].second));
        }
    }

    void keysAreFoundInNames() {
        for (const auto& [stem, key] : std::map<std::string, int>{{"036-C", 36},
                                                                  {"61", 61},
                                                                  {"Mixtur4_048_c#", 48},
                                                                  {"Fagott 16 037-Cis", 37},
                                                                  {"Fl\xF6te_72", 72},
                                                                  {"oboe F#3", 54},
                                                                  {"Bb4", 70},
                                                                  {"take 7", -1},
                                                                  {"999", -1}}) {
            QCOMPARE(keyInName(stem).value_or(-1), key);
        }
    }

    void separateReleasesAreJoinedInEveryLayout() {
        const Signal sound = Blown{}.sound();
        const std::vector<std::pair<std::string, std::string>> layouts{
            {"057-\xC5.wav", "rel00150/057-A.wav"}, {"A0/057-a.wav", "R0/057-a.wav"}, {"flute.wav", "flute_rel.wav"}};
        for (const auto& [attack, release] : layouts) {
            const ScratchFolder folder;
            for (const auto& [name, part] : {std::pair{attack, sound.between(0, 1.3)}, {release, sound.after(1.58)}}) {
                std::filesystem::create_directories(std::filesystem::path(folder.path(name)).parent_path());
                std::ofstream(folder.path(name), std::ios::binary) << wavOf(part);
            }
            const SampleRank rank = fitSamples(samplesIn(folder.path(""))).value();
            // Qt cannot remove a name that is not UTF-8.
            std::filesystem::remove(folder.path(attack));
            QCOMPARE(rank.samples.size(), 1);
            // It falls by 40 dB in 4.6 time constants.
            CHECK_NEAR(rank.samples[0].segments.release.value().seconds(), 4.6 * 0.04, 0.03);
        }
    }

    void levelAndBalanceAreMeasuredAndKept() {
        const Signal sound = Blown{}.sound() * 0.3;
        const SampleRank rank = fitSamples({sampleOf(57, wavOf(sound, "", 0.5))}, {.keepsLevel = true}).value();
        const double levelDb = rmsDb(sound.between(0.4, 1.5)) + 10 * std::log10(1.25 / 2);
        CHECK_NEAR(rank.samples[0].levelDb, levelDb, 0.1);
        CHECK_NEAR(rank.samples[0].balance, -1.0 / 3, 0.01);
        CHECK_NEAR(rmsDb(heard(Audition(writtenRank(rank), 57, 1.6, kPlayingRate))), levelDb, 0.5);
    }

    void aTremulantIsMeasuredAndTakenOut() {
        for (const auto& [hz, tremulant] : {std::pair{110.0, TremulantFigures{6.4, 40, 4}}, {1320.0, {4.5, 10, 1}}}) {
            const Blown pipe{.hz = hz, .tremulant = tremulant};
            const SampleRank rank = fitSamples({sampleOf({}, wavOf(pipe.sound()))}).value();
            CHECK_NEAR(cents(rank.samples[0].hz, hz), 0, 2);
            CHECK_NEAR(rank.tremulant.value().rateHz, tremulant.rateHz, 0.05);
            CHECK_NEAR(rank.tremulant->cents / tremulant.cents, 1, 0.1);
            CHECK_NEAR(rank.tremulant->db / tremulant.db, 1, 0.1);
            const Numbers levelsDb = writtenRank(rank).at(noteOfHz(hz)).harmonicsDb;
            for (std::size_t index = 1; index < pipe.levelsDb.size(); ++index) {
                CHECK_NEAR(levelsDb.at(index) - levelsDb[0], pipe.levelsDb[index], 1);
            }
        }
        QVERIFY(!fitSamples({sampleOf({}, wavOf(Blown{}.sound()))})->tremulant);
    }

    void theNoiseBesideAMixturesPipesAndAShakenOneIsKept() {
        // A hump that stands 26 dB above the hiss, as a real pipe's does.
        const auto noiseAbove = [](double hz) {
            return bandOf(whiteNoise(0.02, 2, kRate), hz + 45, hz + 110) + whiteNoise(0.001, 2, kRate, 7);
        };
        const auto shareDb = [](const Signal& sound, double hz) {
            const test::Spectrum spectrum(sound);
            return dbOfPower(spectrum.powerBetween(hz + 35, hz + 130) / spectrum.powerBetween(100, 12000));
        };
        const auto errorDb = [&](const Audition& audition, const Signal& steady, double hz) {
            return shareDb(heard(audition), hz) - shareDb(steady.between(0.4, 1.5), hz);
        };
        const double hz = temperedHz(60);
        const Signal noise = noiseAbove(6 * hz);
        const Signal mixture = Blown{4 * hz}.sound() + Blown{6.01 * hz}.sound() + Blown{7.98 * hz}.sound() + noise;
        const SampleRank compound =
            fitSamples({sampleOf(60, wavOf(mixture))}, {.kind = SampleKind::compound, .keepsLevel = true}).value();
        CHECK_NEAR(errorDb(Audition(compound.compound, 60, 1.6, kPlayingRate), mixture, 6 * hz), 0, 3);

        const Signal shaken = Blown{.hz = 3 * hz, .tremulant = {6, 30, 2}}.sound() + noise;
        const SampleRank plain = fitSamples({sampleOf({}, wavOf(shaken))}, {.keepsLevel = true}).value();
        QVERIFY(plain.tremulant);
        const Signal steady = Blown{3 * hz}.sound() + noise;
        CHECK_NEAR(errorDb(Audition(plain.voice, noteOfHz(3 * hz), 1.6, kPlayingRate), steady, 6 * hz), 0, 3);
    }

    void aMixturesRanksAndBreakAreFoundAtAnOldPitch() {
        const auto pitchesOf = [](int key) { return key < 60 ? Numbers{4, 6, 8} : Numbers{2, 3, 4}; };
        const auto soundOf = [&](int key, double flatSemitones) {
            Signal sum = whiteNoise(0, 2, kRate);
            double detuningCents = -4;
            for (const double pitch : pitchesOf(key)) {
                sum = sum + Blown{pitch * temperedHz(key - flatSemitones + detuningCents / 100)}.sound();
                detuningCents += 4;
            }
            return sum;
        };
        std::vector<Sample> samples;
        for (const int key : {55, 57, 59, 60, 62, 64}) {
            samples.push_back(sampleOf(key, wavOf(soundOf(key, 1))));
        }
        const SampleRank rank = fitSamples(samples, {.keepsLevel = true}).value();
        QCOMPARE(rank.kind, SampleKind::compound);
        CHECK_NEAR(rank.samples[0].note(), 54, 0.05);
        const CompoundVoice compound = readCompound(parseToml(rank.text(), "mixture.toml"));
        for (const int key : {36, 59, 60, 96}) {
            Numbers pitches;
            for (const CompoundRank& one : compound.ranks) {
                pitches.insert(pitches.end(), one.hasKey(key) ? 1 : 0, one.pitch);
            }
            QCOMPARE(pitches, pitchesOf(key));
        }
        for (const int key : {59, 60}) {
            const Signal real = soundOf(key, 0).between(0.4, 1.5);
            const Signal fitted = heard(Audition(compound, key, 1.6, kPlayingRate));
            for (const double multiple : {1.0, 1.5, 2.0, 3.0, 4.0, 6.0}) {
                const double hz = multiple * pitchesOf(key).front() * temperedHz(key);
                CHECK_NEAR(rmsDb(bandOf(fitted, 0.95 * hz, 1.05 * hz)), rmsDb(bandOf(real, 0.95 * hz, 1.05 * hz)), 2);
            }
        }
    }

    void aTemperedTierceIsNotTakenForNoise() {
        const Signal sound = Blown{temperedHz(54 + 19)}.sound() + Blown{temperedHz(54 + 28)}.sound();
        const SampleRank rank = fitSamples({sampleOf(54, wavOf(sound))}).value();
        QCOMPARE(rank.compound.ranks.size(), 2);
        QCOMPARE(rank.compound.ranks[1].feet(), "1 3/5");
        CHECK_NEAR(cents(rank.compound.ranks[1].pitchAt(54), rank.compound.ranks[0].pitchAt(54)), 900, 0.5);
        const Signal fitted = heard(Audition(rank.compound, 54, 1.6, kPlayingRate));
        const auto spectrum = spectrumOf({fitted.rate, {fitted.samples}}, {0, fitted.seconds()}, 4);
        // Between the harmonics of both.
        for (const double multiple : {5.5, 11.0, 13.5, 16.5, 22.5}) {
            const double hz = multiple * temperedHz(54);
            CHECK_BELOW(dbOfPower(spectrum.powerBetween(hz - 30, hz + 30)) - rmsDb(fitted), -55);
        }
    }

    void aCompoundFileIsAStopsVoice() {
        const SmallOrgan organ;
        organ.folder.write("mixture.toml", readText(HALFMOON_SOURCE_DIR "/tests/samples/compound-2.toml"));
        for (const auto& [key, quint] : {std::pair{47, 6.0}, {48, 3 * std::exp2(-3.0 / 1200)}}) {
            const Signal sound = organ.rig("divisions.great.stops.sesquialtera.voice = 'mixture.toml'")
                                     .set("stop.great.sesquialtera=on")
                                     .play("great", key)
                                     .run(2)
                                     .after(0.5);
            const double hz = temperedHz(key);
            CHECK_NEAR(cents(strongestLine(sound).hz, quint * hz), 0, 1);
            CHECK_NEAR(strongestLine(sound, 4.5 * hz, 5.5 * hz).hz / hz, 5, 0.01);
        }
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 organ.rig("divisions.great.stops.a = { voice = 'mixture.toml', breaks.36 = [2] }"));
    }

    void aDecayingSoundBecomesAStruckRank() {
        const Numbers ratios{1, 2.76, 5.4};
        const Numbers ringSeconds{2.5, 1, 0.4};
        std::vector<Sample> samples;
        for (const int key : {60, 72}) {
            Signal sound = whiteNoise(1e-5, 2, kRate);
            for (std::size_t frame = 0; frame < sound.samples.size(); ++frame) {
                const double seconds = static_cast<double>(frame) / kRate;
                for (int mode = 0; mode < 3; ++mode) {
                    sound.samples[frame] +=
                        static_cast<float>(0.2 * std::pow(10, -0.3 * mode - 3 * seconds / ringSeconds[mode]) *
                                           std::sin(kTurn * ratios[mode] * temperedHz(key + 12) * seconds));
                }
            }
            samples.push_back(sampleOf(key, wavOf(sound)));
        }
        const RankVoice voice = writtenRank(fitSamples(samples).value());
        QCOMPARE(voice.kind, RankKind::struck);
        QCOMPARE(voice.partialRatios.size(), 3);
        for (int mode = 0; mode < 3; ++mode) {
            CHECK_NEAR(voice.partialRatios[mode], ratios[mode], 0.01);
            CHECK_NEAR(voice.ringSeconds.at(84)[mode] / ringSeconds[mode], 1, 0.05);
            CHECK_NEAR(voice.harmonicsDb.at(72)[mode] - voice.harmonicsDb.at(72)[0], -6 * mode, 0.5);
        }
    }

    void badSamplesAreRefusedAndTheWorkCanBeCancelled() {
        std::vector<Sample> samples{sampleOf(57, wavOf(Blown{}.sound())),
                                    sampleOf(58, "RIFF"),
                                    sampleOf(59, wavOf({})),
                                    {"lost", 60, []() -> std::string { throw InputError("it is missing"); }}};
        Numbers shares;
        const SampleRank rank =
            fitSamples(samples, {.progress = [&](double share) { return shares.emplace_back(share) > 0; }}).value();
        QCOMPARE(std::ranges::count_if(rank.samples, &SampleFit::isUsed), 1);
        QCOMPARE(rank.samples[3].refusal, "it is missing");
        QVERIFY(std::ranges::is_sorted(shares) && shares.back() == 1);
        QVERIFY(fitSamples({})->isEmpty());

        int calls = 0;
        QVERIFY(!fitSamples(samples, {.progress = [&](double) { return ++calls < 2; }}));
        QCOMPARE(calls, 2);
    }

    void aChimneyFluteIsNotReadAnOctaveLow() {
        if (realInput("data/organs").empty()) {
            QSKIP("the recordings are not beside the checkout");
        }
        for (const auto& [name, note] : {std::pair{"050-D.wav", 62}, {"051-D#.wav", 63}}) {
            const Recording recording = readRecording(realInput(std::string("data/organs/chapel/Rorflojt4/") + name));
            CHECK_NEAR(recording.markers.note.value_or(0), note, 0.1);
            QVERIFY(recording.markers.loop && recording.markers.releaseFrame);
            CHECK_NEAR(analysePipe(recording).note(), note, 0.1);
        }
    }
};

QTEST_GUILESS_MAIN(SamplesTest)
#include "samples_test.moc"
