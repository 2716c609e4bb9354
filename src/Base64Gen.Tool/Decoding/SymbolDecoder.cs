using Base64Gen.Errors;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.Decoding;

/// <summary>Decodes symbols a buffer at a time, remembering where each run stood so that a fault can be placed.</summary>
internal sealed class SymbolDecoder(PieceDecoder decoder, Stream output, OwnAlphabet? alphabet = null) : ISymbolSink
{
    /// <summary>This is more than the longest text of any codec that must be decoded in one piece.</summary>
    public const int Capacity = 64 * 1024;

    /// <summary>Without this limit, a text of very short lines would need far more memory for its places than for its symbols.</summary>
    private const int RunsPerDrain = 4096;

    private readonly byte[] _symbols = new byte[Capacity];
    private readonly List<(int Start, Place Place)> _runs = [];
    private int _count;
    private bool _isFirstPiece = true;

    /// <summary>The bytes written so far.</summary>
    public long Length { get; private set; }

    /// <summary>What a message starts with.</summary>
    public string Context { get; init; } = "";

    public void Append(ReadOnlySpan<byte> symbols, Place place)
    {
        while (!symbols.IsEmpty)
        {
            if (_count == Capacity || _runs.Count % RunsPerDrain == RunsPerDrain - 1)
                Drain(isFinal: false);
            int count = Math.Min(symbols.Length, Capacity - _count);
            _runs.Add((_count, place));
            symbols[..count].CopyTo(_symbols.AsSpan(_count));
            alphabet?.ToCodec(_symbols.AsSpan(_count, count));
            _count += count;
            symbols = symbols[count..];
            place = place.Plus(count);
        }
    }

    public void Check() => Decode(isFinal: false);

    public void Finish() => Drain(isFinal: true);

    private Decoded Decode(bool isFinal)
    {
        ReadOnlySpan<byte> piece = _symbols.AsSpan(0, _count);
        Decoded decoded = decoder.Decode(piece, _isFirstPiece, isFinal);

        // The buffer is full and the codec still waits for the whole text, so it is made to give its verdict now.
        if (!isFinal && !decoded.HasFault && decoded.Consumed == 0 && _count == Capacity)
            decoded = decoder.Decode(piece, _isFirstPiece, isFinal: true);
        return decoded.HasFault ? throw Refuse(decoded.Error, piece) : decoded;
    }

    private BadInputException Refuse(DecodeError error, ReadOnlySpan<byte> piece)
    {
        if (piece.IsEmpty)
            return new BadInputException("The input holds no encoded data, so it has no checksum.");

        int index = (int)error.Position;
        int character = index < piece.Length ? CodePoint.At(piece, index) : 0;
        if (alphabet is not null)
            error = new DecodeError(error.Kind, index, error.Cause, alphabet.ToUser((byte)character));
        else
            error = new DecodeError(error.Kind, index, error.Cause, character, error.Family);

        (int start, Place place) = _runs[RunAt(index)];
        return new BadInputException(place.Plus(index - start), Context + Wording.Of(error)) { Advice = Advice.For(error) };
    }

    private void Drain(bool isFinal)
    {
        (int consumed, ReadOnlyMemory<byte> bytes, _) = Decode(isFinal);
        output.Write(bytes.Span);
        Length += bytes.Length;
        _isFirstPiece &= consumed == 0;
        if (isFinal)
            return;

        // A run that is partly consumed keeps its place in the text, so its start in the buffer becomes negative.
        _runs.RemoveRange(0, RunAt(consumed));
        for (int i = 0; i < _runs.Count; i++)
            _runs[i] = (_runs[i].Start - consumed, _runs[i].Place);
        _symbols.AsSpan(consumed.._count).CopyTo(_symbols);
        _count -= consumed;
    }

    private int RunAt(int index) => _runs.FindLastIndex(run => run.Start <= index);
}
