#include "engine/mixer/mixer_plan.h"

#include "engine/dsp/random.h"
#include "engine/mixer/bus_task.h"
#include "engine/mixer/source_task.h"

#include <stdexcept>

namespace halfmoon {
namespace {

class Planner {
public:
    Planner(const ConsoleSpec& console, const EngineSetup& setup, ConsoleState& state)
        : console_(console), setup_(setup), state_(state) {}

    MixerPlan plan() && {
        if (!setup_.tap.empty()) {
            const Outlet outlet = addBus({"", {{setup_.tap}}}, console_.buses.size()).outlets.front();
            plan_.channelsWanted = outlet.channels;
            plan_.outputs.push_back({outlet, outlet.channels == 1 ? std::vector{0} : std::vector{0, 1}});
            return std::move(plan_);
        }
        for (const BusSpec& bus : console_.buses) {
            if (bus.isOutput()) {
                plan_.outputs.push_back({signal(bus.name, console_.buses.size()).outlets.front(), bus.channels});
            }
        }
        if (plan_.outputs.empty()) {
            throw std::invalid_argument("the console has no output");
        }
        plan_.channelsWanted = console_.channelsWanted();
        return std::move(plan_);
    }

private:
    struct Built {
        int task;
        std::vector<Outlet> outlets;
    };

    /// Builds it on first use. Only the first `busCount` buses are in reach, which rules out loops.
    Built signal(const std::string& name, std::size_t busCount) {
        for (std::size_t index = 0; index < busCount; ++index) {
            if (console_.buses[index].name == name && !built_.contains(name)) {
                built_.emplace(name, addBus(console_.buses[index], index));
            }
        }
        for (const SourceSpec& source : console_.sources) {
            if (name.substr(0, name.find('.')) == source.name && !built_.contains(source.name)) {
                addSource(source);
            }
        }
        const auto found = built_.find(name);
        if (found == built_.end()) {
            throw std::invalid_argument("no source, port or earlier bus is named '" + name + "'");
        }
        return found->second;
    }

    void addSource(const SourceSpec& source) {
        const SourceSetup setup{setup_.sampleRate, seedFor(source.name), console_.controls, &console_.pipeMemory};
        auto task = std::make_unique<SourceTask>(source, setup, state_);
        const std::vector<Outlet> outlets = task->outlets();
        const int index = addTask({std::move(task), {}, source.plan->cost()});
        built_.emplace(source.name, Built{index, outlets});
        auto outlet = outlets.begin();
        for (const PortSpec& port : source.plan->ports()) {
            built_.emplace(source.name + "." + port.name, Built{index, {*outlet++}});
        }
    }

    Built addBus(const BusSpec& bus, std::size_t busesBefore) {
        PlannedTask planned;
        std::vector<BusInput> inputs;
        for (const SendSpec& send : bus.inputs) {
            const Built from = signal(send.from, busesBefore);
            planned.needs.push_back(from.task);
            for (const Outlet& outlet : from.outlets) {
                inputs.push_back({outlet, send});
            }
        }
        int costAhead = 0;
        for (const EffectSpec& effect : bus.chain) {
            planned.cost += effect.type->cost - effect.type->costAhead;
            costAhead += effect.type->costAhead;
        }
        const BusSetup setup{setup_.sampleRate, seedFor(bus.name), console_.controls, bus.isOutput()};
        auto task = std::make_unique<BusTask>(bus, inputs, setup, state_);
        const Outlet outlet = task->outlet();
        plan_.buses.push_back(task.get());
        if (costAhead > 0) {
            planned.needs.push_back(addTask({std::make_unique<AheadTask>(*task), {}, costAhead}));
        }
        planned.task = std::move(task);
        return {addTask(std::move(planned)), {outlet}};
    }

    int addTask(PlannedTask task) {
        plan_.tasks.push_back(std::move(task));
        return static_cast<int>(plan_.tasks.size()) - 1;
    }

    /// By name, so that adding a bus to a console leaves the sound of the others as it was.
    std::uint64_t seedFor(const std::string& name) const {
        std::uint64_t seed = setup_.seed;
        for (const char letter : name) {
            seed = Random(seed, static_cast<unsigned char>(letter)).bits();
        }
        return seed;
    }

    const ConsoleSpec& console_;
    const EngineSetup& setup_;
    ConsoleState& state_;
    MixerPlan plan_;
    std::map<std::string, Built> built_;
};

} // namespace

MixerPlan planMixer(const ConsoleSpec& console, const EngineSetup& setup, ConsoleState& state) {
    return Planner(console, setup, state).plan();
}

} // namespace halfmoon
