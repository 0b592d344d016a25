package org.crewbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.crewbook.store.Shop;
import tools.jackson.databind.JsonNode;

/**
 * Clients that make transfers, orders, assignments, charges, sign-ups and trades at once, each under an idempotency key. It remembers what was
 * acknowledged, retries what was not, and then holds the server to exactly that.
 */
public final class Traffic {
    private static final int CLIENTS = 8;
    private static final int PEOPLE = 4;
    private static final int PLENTY = 500_000;

    private enum Kind {
        TRANSFER,
        ORDER,
        ASSIGN,
        COMPLETE,
        CHARGE,
        SIGN_UP,
        TRADE
    }

    /** The task is for {@code COMPLETE} only. */
    private record Request(String key, Kind kind, int person, String task) {}

    private final List<String> people = new ArrayList<>();
    private final List<String> accounts = new ArrayList<>();
    private final String product;
    private final ClubTraffic club;
    private final Map<Request, String> made = new ConcurrentHashMap<>();
    private final Set<Request> unanswered = ConcurrentHashMap.newKeySet();
    private final Queue<String> openTasks = new ConcurrentLinkedQueue<>();
    private final Map<String, Integer> outages = new ConcurrentHashMap<>();
    private final AtomicInteger retried = new AtomicInteger();

    /** The server must hold no tasks, transfers or orders yet. Its books are opened, so that its check also proves each sale's entry. */
    public Traffic(Api api) {
        api.put("/books", "firstDay", "2020-01-01").expect(200);
        for (int number = 0; number < PEOPLE; number++) {
            people.add(api.person("Person " + number));
            accounts.add(api.account("Tab", people.get(number), Integer.toString(PLENTY)));
        }
        product = new Shop(api, "USD").product("BOOKS", "2", PLENTY);
        club = new ClubTraffic(api, PEOPLE);
    }

    public int acknowledged() {
        return made.size();
    }

    public int retried() {
        return retried.get();
    }

    /** How often each 503's code was seen, and how often there was no reply at all. */
    public Map<String, Integer> outages() {
        return new TreeMap<>(outages);
    }

    /** Sends while something else happens, with the clients spread over the instances. */
    public void during(List<Api> instances, Runnable event) {
        AtomicBoolean over = new AtomicBoolean();
        Race.of(CLIENTS + 1, client -> {
            try {
                if (client == CLIENTS) {
                    event.run();
                    return client;
                }
                Random random = new Random(made.size() * 31L + client);
                Request request = null;
                while (!over.get()) {
                    request = request == null ? next(random) : request;
                    if (send(instances.get(client % instances.size()), request)) {
                        request = null;
                    } else {
                        LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
                    }
                }
                return client;
            } finally {
                over.set(true);
            }
        });
    }

    /** Waits until so many more changes are acknowledged. */
    public void await(int more) {
        int wanted = made.size() + more;
        Awaitility.await()
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(2))
                .until(() -> made.size() >= wanted);
    }

    /** Sends again, under the same key, whatever has had no answer. */
    public void retry(Api api) {
        for (Request request : List.copyOf(unanswered)) {
            assertThat(send(api, request))
                    .as("a retry of %s is answered", request)
                    .isTrue();
            retried.incrementAndGet();
        }
    }

    /** For trying the checker: a transfer is carried out a second time, as if its key had been forgotten. */
    public void plantDouble(Api api) {
        Request earlier = made(Kind.TRANSFER).findFirst().orElseThrow();
        call(api.withNewKey(), earlier).expect(201);
    }

    /** For trying the checker: an acknowledged task is gone. */
    public void plantLoss(Api api) {
        api.delete("/tasks/" + made.get(made(Kind.ASSIGN).findFirst().orElseThrow()))
                .expect(204);
    }

    /** Everything acknowledged is there once and whole, nothing else is, and the server's own check holds. */
    public void verify(Api api) {
        retry(api);
        assertSame("transfers", api.all("/transfers?limit=500"), Kind.TRANSFER);
        assertSame("orders", api.all("/orders?limit=500"), Kind.ORDER);
        assertSame("charges", api.all("/charges?limit=500"), Kind.CHARGE);
        assertSame("market orders", api.all("/market-orders?limit=500"), Kind.TRADE);
        long buys =
                made(Kind.TRADE).filter(request -> request.person() % 2 == 0).count();
        club.verifyTrades(api, buys, made(Kind.TRADE).count() - buys);
        club.verifySignUps(api, made(Kind.SIGN_UP).collect(Collectors.toMap(Request::key, Request::person)));
        List<JsonNode> tasks = api.all("/tasks?limit=500");
        assertSame("tasks", tasks, Kind.ASSIGN);
        Set<String> completed = made(Kind.COMPLETE).map(Request::task).collect(Collectors.toSet());
        Map<String, String> found = tasks.stream()
                .collect(Collectors.toMap(
                        task -> task.get("id").asString(),
                        task -> task.at("/assignee/id").asString("")
                                + task.get("state").asString()));
        made(Kind.ASSIGN)
                .forEach(request -> assertThat(found.get(made.get(request)))
                        .as("the assignee and state of a task")
                        .isEqualTo(people.get(request.person())
                                + (completed.contains(made.get(request)) ? "COMPLETED" : "OPEN")));
        for (int person = 0; person < PEOPLE; person++) {
            long balance = PLENTY
                    - count(Kind.TRANSFER, person)
                    + count(Kind.TRANSFER, (person + PEOPLE - 1) % PEOPLE)
                    - 2 * count(Kind.ORDER, person);
            assertThat(api.balance(accounts.get(person))).as("a balance").isEqualTo(balance + ".00");
            assertThat(api.titles("state=OPEN&assignee=" + people.get(person)))
                    .as("the limit")
                    .hasSizeLessThanOrEqualTo(3);
        }
        assertThat(new Shop(api, "USD").stock(product))
                .as("the stock")
                .isEqualTo(Long.toString(PLENTY - made(Kind.ORDER).count()));
        assertThat(api.get("/check").expect(200).json().required("faults"))
                .as("check")
                .isEmpty();
    }

    private void assertSame(String what, List<JsonNode> found, Kind kind) {
        assertThat(found.stream()
                        .map(item -> item.get("id").asString())
                        .sorted()
                        .toList())
                .as("the %s that were acknowledged", what)
                .isEqualTo(made(kind).map(made::get).sorted().toList());
    }

    private Stream<Request> made(Kind kind) {
        return made.keySet().stream().filter(request -> request.kind() == kind);
    }

    private long count(Kind kind, int person) {
        return made(kind).filter(request -> request.person() == person).count();
    }

    private Request next(Random random) {
        Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
        String task = kind == Kind.COMPLETE ? openTasks.poll() : "";
        return new Request(
                UUID.randomUUID().toString(), task == null ? Kind.ASSIGN : kind, random.nextInt(PEOPLE), task);
    }

    /** Whether there was a final answer. */
    private boolean send(Api api, Request request) {
        unanswered.add(request);
        Answer answer;
        try {
            answer = call(api.with("Idempotency-Key", request.key()), request);
        } catch (UncheckedIOException cutOff) {
            outages.merge("no reply", 1, Integer::sum);
            return false;
        }
        if (answer.status() == 503) {
            assertThat(answer.header("Retry-After")).as(answer.body()).isNotNull();
            outages.merge(answer.text("/code"), 1, Integer::sum);
            return false;
        }
        if (request.kind() == Kind.ASSIGN && answer.status() == 422) {
            answer.expect(422, "TASK.LIMIT_REACHED");
        } else {
            answer.expect(request.kind() == Kind.COMPLETE ? 200 : 201);
            made.put(request, request.kind() == Kind.CHARGE ? answer.text("/items/0/id") : answer.id());
            if (request.kind() == Kind.ASSIGN) {
                openTasks.add(answer.id());
            }
        }
        unanswered.remove(request);
        return true;
    }

    private Answer call(Api api, Request request) {
        int person = request.person();
        return switch (request.kind()) {
            case TRANSFER -> api.transfer(accounts.get(person), accounts.get((person + 1) % PEOPLE), "1");
            case ORDER -> new Shop(api, "USD").order(people.get(person), accounts.get(person), product, 1);
            case ASSIGN -> api.post("/tasks", "title", request.key(), "assigneeId", people.get(person));
            case CHARGE -> club.charge(api);
            case SIGN_UP -> club.signUp(api, person, request.key());
            case TRADE -> club.trade(api, person);
            case COMPLETE -> api.post("/tasks/" + request.task() + "/complete");
        };
    }
}
