using Base64Gen.Tool.Terminal;

namespace Base64Gen.Tool.IO;

/// <summary>The bytes of a file, of <c>--text</c> or of standard input. Reading them moves the progress line.</summary>
internal sealed class Input(Stream source, string name, Progress? progress) : ForwardStream(FileAccess.Read)
{
    private ReadOnlyMemory<byte> _peeked;

    /// <summary>Keeps us from reading again after the end, when a terminal would wait for a second Ctrl-D.</summary>
    private bool _isAtEnd;

    public static Input OfBytes(byte[] bytes) => new(new MemoryStream(bytes), "--text", null);

    public static Input OfFile(string path, Host host)
    {
        try
        {
            const FileShare AnyShare = FileShare.ReadWrite | FileShare.Delete;
            var file = new FileStream(path, FileMode.Open, FileAccess.Read, AnyShare, 0, FileOptions.SequentialScan);
            return new Input(file, path, Progress.Start(host, file.CanSeek ? file.Length : 0));
        }
        catch (Exception failure) when (FileFailure.Is(failure))
        {
            throw FileFailure.Of("read", path, failure);
        }
    }

    public static Input OfStandardInput(Host host)
    {
        Channel input = host.OpenInput();
        if (input.IsTerminal)
            host.Tell($"Reading from the terminal. End with Enter and {(OperatingSystem.IsWindows() ? "Ctrl-Z" : "Ctrl-D")}.");
        return new Input(input.Stream, "standard input", input.IsTerminal ? null : Progress.Start(host, 0));
    }

    /// <summary>Stops the progress line, which would garble a result that goes to the terminal.</summary>
    public void HideProgress()
    {
        progress?.Dispose();
        progress = null;
    }

    /// <summary>The first bytes, which will be read again.</summary>
    public ReadOnlyMemory<byte> Peek(int count)
    {
        if (_peeked.Length >= count)
            return _peeked[..count];

        byte[] head = new byte[count];
        _peeked = head.AsMemory(0, ReadAtLeast(head, count, throwOnEndOfStream: false));
        return _peeked;
    }

    public override int Read(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, _peeked.Length);
        if (count > 0 || _isAtEnd || buffer.IsEmpty)
        {
            _peeked.Span[..count].CopyTo(buffer);
            _peeked = _peeked[count..];
            return count;
        }

        try
        {
            count = source.Read(buffer);
        }
        catch (Exception failure) when (FileFailure.Is(failure))
        {
            throw FileFailure.Of("read", name, failure);
        }

        _isAtEnd = count == 0;
        progress?.Advance(count);
        if (_isAtEnd)
            HideProgress();
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        HideProgress();
        source.Dispose();
        base.Dispose(disposing);
    }
}
