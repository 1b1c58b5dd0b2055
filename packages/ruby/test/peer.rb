# Stands in for a Ruby ASIR process: the same classes and bytes, through Ruby's standard YAML and Marshal.
%w[base64 date digest json net/http set socket uri yaml zlib].each { |name| require name }
require_relative 'peer-xml'
$stdout.sync = true

module ASIR
  class Message; end
  class Result; end
  class Error < Exception; end
  class Error::Unforwardable < Error; end
  class EncapsulatedException; end
end

class Basket
  def initialize(items) = @items = items
  def item_count = @items.size
end

module Shop
  def self.describe(*arguments) = arguments.inspect.tap { |text| puts "ran #{text}" }
  def self.send_back(value) = value
  def self.opaque = Object.new
  def self.refuse = raise(ArgumentError, 'no way')
end

def build(type, **fields) = type.allocate.tap { |made| fields.each { |name, value| made.instance_variable_set("@#{name}", value) } }
def field(record, name) = record.instance_variable_get("@#{name}")
def load_yaml(text) = YAML.respond_to?(:unsafe_load) ? YAML.unsafe_load(text) : YAML.load(text)
def signed(payload) = { function: :SHA1, signature: Digest::SHA1.hexdigest("abc123#{payload}"), payload: payload }

STEPS = {
  'yaml' => [YAML.method(:dump), method(:load_yaml)],
  'marshal' => [Marshal.method(:dump), Marshal.method(:load)],
  'xml' => [PeerXml.method(:dump), PeerXml.method(:load)],
  'json' => [->(value) { JSON.generate([value]) }, ->(text) { JSON.parse(text)[0] }],
  'zlib' => [Zlib::Deflate.method(:deflate), Zlib::Inflate.method(:inflate)],
  'base64' => [Base64.method(:encode64), Base64.method(:decode64)],
  'sign' => [method(:signed), ->(record) { record == signed(record[:payload]) ? record[:payload] : raise('forged') }],
}.freeze
CHAIN = ENV.fetch('CODER').split('+')
def encode(value) = CHAIN.reduce(value) { |inner, step| STEPS[step][0].call(inner) }
def decode(payload) = CHAIN.reverse.reduce(payload) { |outer, step| STEPS[step][1].call(outer) }

def message(receiver, selector, *arguments, **more)
  by_name = CHAIN[0] != 'marshal'
  named = by_name && receiver.is_a?(Module) ? receiver.name : receiver
  type = by_name ? receiver.class.name : receiver.class
  more[:receiver_name] = true if by_name && receiver.is_a?(Module)
  encode(build(ASIR::Message, arguments: arguments, selector: selector, receiver: named, receiver_class: type, one_way: nil, **more))
end

# Runs a payload. A one-way message gets no answer.
def answer(payload)
  call = decode(payload)
  receiver = field(call, :receiver)
  receiver = Object.const_get(receiver) if receiver.is_a?(String) && field(call, :receiver_name)
  due = field(call, :delay)
  sleep([due.is_a?(Time) ? due - Time.now : due, 0].max) if due
  outcome = begin
    { result: receiver.public_send(field(call, :selector), *field(call, :arguments)) }
  rescue StandardError => e
    { exception: build(ASIR::EncapsulatedException, exception_class: e.class.name, exception_message: e.message, exception_backtrace: e.backtrace) }
  end
  encode(build(ASIR::Result, message: call, server: Object.new, **outcome)) unless field(call, :one_way)
end

def outcome(payload)
  result = decode(payload)
  failure = field(result, :exception) or return field(result, :result)
  raise Object.const_get(field(failure, :exception_class)), field(failure, :exception_message), field(failure, :exception_backtrace)
rescue StandardError, ASIR::Error => e
  "#{e.class}: #{e.message}"
end

# As in the original, the header counts characters.
def write_frame(stream, payload)
  stream.write("# asir_payload_size: #{payload.size}\n", payload, "\n# asir_payload_end\n")
  stream.flush
end

def read_frame(stream)
  header = stream.gets or return
  stream.read(header[/\d+$/].to_i).tap { 2.times { stream.gets } }
end

def each_frame(stream)
  while (payload = read_frame(stream)) do yield payload end
end

def zmq_socket(type)
  require 'ffi-rzmq'
  (@context = ZMQ::Context.new).socket(ZMQ.const_get(type))
end

def zmq_receive(socket) = (+'').tap { |text| socket.recv_string(text) }

def beanstalk(url, *commands)
  TCPSocket.new(url.host, url.port).tap { |socket| commands.each { |line| socket.write("#{line}\r\n") && socket.gets } }
end

def redis(url)
  require 'redis'
  Redis.new(host: url.host, port: url.port)
end

# Each yields a function that sends a payload, and gives the answer where there is one.
CLIENTS = {
  'file' => ->(path, &use) { File.open(path, 'ab') { |file| use.call(->(payload) { write_frame(file, payload) && nil }) } },
  'tcp' => ->(url, &use) { TCPSocket.open(URI(url).host, URI(url).port) { |io| use.call(->(payload) { write_frame(io, payload) && read_frame(io) }) } },
  'http' => ->(url, &use) { use.call(->(payload) { Net::HTTP.post(URI(url), payload, 'Content-Type' => 'application/binary').body }) },
  'zmq' => lambda { |url, &use|
    socket = zmq_socket(:REQ).tap { |made| made.connect(url) }
    use.call(->(payload) { socket.send_string(payload) && zmq_receive(socket) })
    socket.close
  },
  'beanstalk' => lambda { |url, &use|
    socket = beanstalk(URI(url), 'use asir')
    use.call(->(payload) { socket.write("put 0 0 600 #{payload.bytesize}\r\n", payload, "\r\n") && socket.gets && nil })
  },
  'resque' => lambda { |url, &use|
    use.call(->(payload) { redis(URI(url)).rpush('asir:queue:asir', { class: 'ASIR::Transport::Resque', args: ['Shop.call', payload] }.to_json) && nil })
  },
}.tap { |clients| clients['pipe'] = clients['file'] }

SERVERS = {
  'file' => ->(path) { File.open(path, 'rb') { |file| each_frame(file) { |payload| answer(payload) } } },
  'pipe' => lambda { |path|
    File.mkfifo(path)
    File.open(path, 'r+b') { |pipe| puts('ready') || each_frame(pipe) { |payload| answer(payload) } }
  },
  'tcp' => lambda { |url|
    server = TCPServer.new('127.0.0.1', URI(url).port).tap { puts 'ready' }
    loop { server.accept.then { |io| each_frame(io) { |payload| answer(payload)&.then { |reply| write_frame(io, reply) } } } }
  },
  'http' => lambda { |url|
    require 'webrick'
    server = WEBrick::HTTPServer.new(BindAddress: '127.0.0.1', Port: URI(url).port, AccessLog: [], StartCallback: -> { puts 'ready' })
    server.mount_proc('/') { |request, response| response.body = answer(request.body).to_s }
    server.start
  },
  'zmq' => lambda { |url|
    socket = zmq_socket(:REP).tap { |made| made.bind(url) && puts('ready') }
    # A REP socket that has not answered can receive no more.
    loop { socket.send_string(answer(zmq_receive(socket)) || abort('wedged')) }
  },
  'beanstalk' => lambda { |url|
    socket = beanstalk(URI(url), 'watch asir').tap { puts 'ready' }
    loop do
      _, id, size = socket.write("reserve\r\n") && socket.gets.split
      answer(socket.read(size.to_i + 2)[0...-2])
      socket.write("delete #{id}\r\n") && socket.gets
    end
  },
  'resque' => lambda { |url|
    connection = redis(URI(url)).tap { puts 'ready' }
    loop { answer(JSON.parse(connection.blpop('asir:queue:asir')[1])['args'].last) }
  },
}.freeze

# A transport with one_way: its messages are not marked, and it closes without reading.
def send_unread(url)
  TCPSocket.open(URI(url).host, URI(url).port) do |io|
    yield ->(payload) { write_frame(io, payload) }
  end
end

# A topic is the queue, or else the address's path with its slash.
def topic_of(url, queue) = queue.empty? ? URI(url).path : queue

# The slides' version has no default topic. An XPUB socket can wait for its subscriber.
def publish(url, queue, version, payload)
  socket = zmq_socket(:XPUB).tap { |made| made.connect("tcp://127.0.0.1:#{URI(url).port}") && zmq_receive(made) }
  topic = topic_of(url, queue)
  topic = 'asir' if topic.empty? && version == 'last'
  socket.send_string(topic.empty? ? payload : "#{topic} ".b + payload.b)
  socket.close
  @context.terminate
end

# The last version drops all up to the first space, and the slides' version drops nothing.
def subscribe(url, queue, version)
  socket = zmq_socket(:SUB)
  socket.setsockopt(ZMQ::SUBSCRIBE, topic_of(url, queue))
  socket.bind("tcp://127.0.0.1:#{URI(url).port}") && puts('ready')
  loop { zmq_receive(socket).b.then { |text| answer(version == 'last' ? text.partition(' ').last : text) } }
end

# The workers that Resque keeps when one of its own starts. It knows its own by their lines in ps, and none runs here.
def unpruned_workers(url) = redis(URI(url)).smembers('asir:workers').reject { |id| id.split(':').first == Socket.gethostname }
