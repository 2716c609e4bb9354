using Base64Gen.Tool.IO;

namespace Base64Gen.Tool.Terminal;

/// <summary>A line on standard error that says how far long work has got, and is erased at the end.</summary>
internal sealed class Progress(Host host, long total) : IDisposable
{
    private const double Megabyte = 1e6;
    private static readonly TimeSpan FirstDelay = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private readonly long _start = host.Clock.GetTimestamp();
    private readonly Lock _drawing = new();
    private TimeSpan _due = FirstDelay;
    private Interruption? _interruption;
    private long _done;
    private int _width;
    private bool _isOver;

    /// <param name="host">Has the terminal, if there is one.</param>
    /// <param name="total">The bytes to come, or 0 if that is not known.</param>
    public static Progress? Start(Host host, long total) => host.Error.IsTerminal ? new Progress(host, total) : null;

    public void Advance(int count)
    {
        _done += count;
        TimeSpan elapsed = host.Clock.GetElapsedTime(_start);
        if (elapsed < _due || count == 0)
            return;

        _due = elapsed + Interval;
        _interruption ??= new Interruption(Erase);
        string share = total >= _done ? $" of {total / Megabyte:F1} MB ({100.0 * _done / total:F0}%)" : " MB";
        string line = $"{_done / Megabyte:F1}{share}, {_done / Megabyte / elapsed.TotalSeconds:F1} MB/s";
        lock (_drawing)
        {
            if (_isOver)
                return;
            _width = Math.Max(_width, line.Length);
            host.Show("\r" + line.PadRight(_width));
        }
    }

    public void Dispose()
    {
        Erase();
        _interruption?.Dispose();
    }

    private void Erase()
    {
        lock (_drawing)
        {
            if (_width > 0 && !_isOver)
                host.Show($"\r{new string(' ', _width)}\r");
            _isOver = true;
        }
    }
}
