using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Planing.Validation.Tests;

/// <summary>Answers HTTP on this machine with the very bytes that it is given, so that a reply can be broken.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<string, (string Text, bool Hangs)> _replies = new();
    private int _requests;

    public LoopbackServer()
    {
        _listener.Start();
        Address = $"http://{_listener.LocalEndpoint}";
        new Thread(Listen) { IsBackground = true }.Start();
    }

    public string Address { get; }

    public int Requests => _requests;

    /// <summary>Replies that are given once each, to any path, before the usual ones.</summary>
    public ConcurrentQueue<string> FirstReplies { get; } = new();

    public ConcurrentQueue<string> Headers { get; } = new();

    public static string Ok(string body) => $"HTTP/1.1 200 OK\r\nContent-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}";

    public void Serve(string path, string body) => Reply(path, Ok(body), hangs: false);

    /// <summary>A reply that hangs leaves the connection open until the client gives up.</summary>
    public void Reply(string path, string text, bool hangs) => _replies[path] = (text, hangs);

    public void Dispose() => _listener.Dispose();

    private void Listen()
    {
        try
        {
            while (true)
            {
                using var client = _listener.AcceptTcpClient();
                Interlocked.Increment(ref _requests);
                Answer(client.GetStream());
            }
        }
        catch (Exception error) when (error is SocketException or InvalidOperationException)
        {
            // The listener was closed.
        }
    }

    private void Answer(NetworkStream stream)
    {
        try
        {
            using var reader = new StreamReader(stream);
            var path = reader.ReadLine()?.Split(' ')[1] ?? "";

            // Closing with headers unread would reset the connection.
            while (reader.ReadLine() is { Length: > 0 } header)
            {
                Headers.Enqueue(header);
            }

            var (text, hangs) = FirstReplies.TryDequeue(out var first) ? (first, false) : _replies.GetValueOrDefault(path, (Ok("no such file"), false));
            stream.Write(Encoding.UTF8.GetBytes(text));
            if (hangs)
            {
                reader.ReadToEnd();
            }
        }
        catch (IOException)
        {
            // The client refused the rest.
        }
    }
}
