import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { comesToEqual, startOrgan } from "./support/organ.js";
import { Client } from "./support/socket.js";

test("ten clients move drawbars for a minute while one is stalled", async t => {
    const organ = await startOrgan(t);
    const clients = [];
    while (clients.length < 10) {
        clients.push(await Client.open(organ));
    }
    const { blocks } = clients[0].json.panel;
    const bars = blocks.flatMap(block => block.items.flatMap(item => item.bars ?? [])).map(bar => bar.control);
    const finalValues = {};
    const move = (client, id, value) => {
        client.send(`${id}=${value}`);
        finalValues[id] = String(value);
    };
    // It goes on sending, so only its unread output can give it away. Once it is dropped, another takes its place.
    let stalled = 0;
    const stall = async () => {
        const client = clients[9].socket.readyState === clients[9].socket.OPEN ? clients[9] : await Client.open(organ);
        client.socket.pause();
        client.send("help\n".repeat(500));
        clients[9] = client;
        ++stalled;
    };
    await stall();

    const memoryKb = [];
    let moves = 0;
    for (let round = 0, start = Date.now(); Date.now() - start < 60_000; ++round, await sleep(8)) {
        clients.slice(0, 9).forEach((client, place) => {
            bars.slice(3 * place, 3 * place + 3).forEach(id => move(client, id, (round + ++moves) % 9));
        });
        if (clients[9].socket.readyState === clients[9].socket.OPEN) {
            clients[9].send(`${bars[27]}=${round % 9}`);
        } else {
            await stall();
        }
        memoryKb[Math.floor((Date.now() - start) / 10_000)] = organ.figure("VmRSS");
    }

    assert.equal(Object.keys(finalValues).length, 27);
    for (const [id, value] of Object.entries(finalValues)) {
        await organ.comesTo(id, value);
        await comesToEqual(() => clients.slice(0, 9).map(client => client.values[id]), Array(9).fill(value));
    }
    t.diagnostic(`${moves} moves; ${stalled} stalled clients; resident kB every ten seconds: ${memoryKb.join(" ")}`);
    assert.ok(stalled > 1, "a stalled client is dropped");
    assert.ok(memoryKb[5] - memoryKb[1] < 1024, `the memory grows: ${memoryKb}`);
    clients[9].socket.terminate();
});
