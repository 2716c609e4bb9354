using System.Buffers;
using System.Text;
using Base64Gen.Tool.IO;

namespace Base64Gen.Tool.Terminal;

/// <summary>Shows decoded bytes on a terminal: text as it is, and any other byte as <c>\xNN</c>.</summary>
internal sealed class EscapingStream(Stream terminal) : ForwardStream(FileAccess.Write)
{
    /// <summary>Enough for a key or a hash. Past it the data is a binary file, which would only flood the screen.</summary>
    private const int MostEscapes = 1024;

    private byte[] _held = [];
    private bool _isMidLine;

    public int Escapes { get; private set; }

    public override void Write(ReadOnlySpan<byte> buffer) => Show([.. _held, .. buffer], isFinal: false);

    /// <summary>Shows what was held back, and ends the line so that the prompt starts a new one.</summary>
    public void Finish()
    {
        Show(_held, isFinal: true);
        if (_isMidLine)
            terminal.Write("\n"u8);
    }

    private void Show(ReadOnlySpan<byte> bytes, bool isFinal)
    {
        var shown = new ArrayBufferWriter<byte>();
        while (!bytes.IsEmpty)
        {
            OperationStatus status = Rune.DecodeFromUtf8(bytes, out Rune rune, out int length);
            if (!isFinal && (status == OperationStatus.NeedMoreData || bytes is [(byte)'\r']))
                break;

            // A carriage return alone would let later text overwrite earlier.
            bool isLayout = rune.Value is '\n' or '\t' || bytes.StartsWith("\r\n"u8);
            if (status == OperationStatus.Done && (isLayout || Escaping.IsSafe(rune)))
                shown.Write(bytes[..length]);
            else
                Escape(bytes[..length], shown);
            _isMidLine = rune.Value != '\n';
            bytes = bytes[length..];
        }

        _held = bytes.ToArray();
        terminal.Write(shown.WrittenSpan);
    }

    private void Escape(ReadOnlySpan<byte> bytes, ArrayBufferWriter<byte> shown)
    {
        Escapes += bytes.Length;
        if (Escapes > MostEscapes)
            throw new UsageException("The decoded data is binary, so it is kept off the terminal. Use --output FILE, or a pipe.");
        foreach (byte value in bytes)
            Encoding.ASCII.GetBytes($"\\x{value:X2}", shown);
    }
}
