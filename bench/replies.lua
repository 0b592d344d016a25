-- For wrk: sends the requests given, in turn, and counts the replies that hold what they should.
-- Arguments: the status wanted, a text, how often it must be in the reply, the method, and a file with a line
-- for each request: its path and, after tabs, its body and its cookie.
local threads = {}

function setup(thread)
  table.insert(threads, thread)
end

function init(arguments)
  wanted, text, times = tonumber(arguments[1]), arguments[2], tonumber(arguments[3])
  requests, sent, good, shed = {}, 0, 0, 0
  for line in io.lines(arguments[5]) do
    local path, body, cookie = line:match("^([^\t]*)\t?([^\t]*)\t?(.*)$")
    if cookie ~= "" then wrk.headers["Cookie"] = cookie end
    table.insert(requests, wrk.format(arguments[4], path, nil, body ~= "" and body or nil))
  end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end

function response(status, headers, body)
  local found, at = 0, 1
  while found < times do
    local _, last = body:find(text, at, true)
    if not last then break end
    found, at = found + 1, last + 1
  end
  if status == wanted and found == times then
    good = good + 1
  elseif status == 503 and headers["Retry-After"] then
    shed = shed + 1
  end
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format("result %d %d %d %d %d %d %d\n", summary.requests, threads[1]:get("good"), threads[1]:get("shed"),
    errors.connect + errors.read + errors.write + errors.timeout, summary.duration, latency:percentile(50), latency:percentile(99)))
end
