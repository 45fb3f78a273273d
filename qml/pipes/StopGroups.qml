pragma Singleton
import QtQuick

// Ways to sort a console's stops into titled groups, each with a `label` and `stops`.
QtObject {
    function of(divisions: var, stopsOf: var): var {
        return divisions.map(division => ({ label: division.label, stops: stopsOf(division) })).filter(group => group.stops.length > 0);
    }

    function withCouplers(division: var): var {
        return Array.from(division.stops).concat(division.couplers);
    }

    // The tremulants and ventils that belong to no division.
    function generalOf(pipes: var): var {
        return [{ label: "Tremulants", stops: Array.from(pipes.tremulants) }, { label: "Ventils", stops: Array.from(pipes.ventils) }]
            .filter(group => group.stops.length > 0);
    }

    // From the left: on drawknob consoles, the first division of each jamb is nearest to the keys.
    function divisionsOf(pipes: var): var {
        const all = Array.from(pipes.divisions);
        return pipes.horseshoe ? all : all.filter(one => one.onLeft).reverse().concat(all.filter(one => !one.onLeft));
    }
}
