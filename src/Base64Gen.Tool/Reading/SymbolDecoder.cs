using System.Buffers;

namespace Base64Gen.Tool.Reading;

/// <summary>Decodes symbols a buffer at a time, remembering where each run stood so that a fault can be placed.</summary>
internal sealed class SymbolDecoder(Codec codec, Stream output, OwnAlphabet? alphabet = null) : ISymbolSink
{
    /// <summary>More than the longest text of a <see cref="Packing.Number"/> codec, which is decoded in one piece.</summary>
    private const int Capacity = 64 * 1024;

    /// <summary>Very short lines would otherwise make the places far larger than the symbols.</summary>
    private const int RunsPerDrain = 4096;

    private readonly byte[] _symbols = new byte[Capacity];
    private readonly byte[] _bytes = new byte[Capacity];
    private readonly List<(int Start, Place Place)> _runs = [];
    private int _count;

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

    public void Check() => Decode(isFinal: false, out _);

    public void Finish() => Drain(isFinal: true);

    private int Decode(bool isFinal, out int consumed)
    {
        ReadOnlySpan<byte> text = _symbols.AsSpan(0, _count);
        OperationStatus status = codec.DecodeFromUtf8(text, _bytes, out consumed, out int written, isFinal);
        bool isStuck = !isFinal && consumed == 0 && _count == Capacity;
        if (status != OperationStatus.InvalidData && !isStuck)
            return written;

        DecodeError error = codec.Validate(text);
        if (alphabet is not null)
            error = new DecodeError(error.Kind, error.Position, error.Cause, alphabet.ToUser((byte)error.Character));
        (int start, Place place) = _runs[RunAt((int)error.Position)];
        Place faultPlace = place.Plus(error.Position - start);
        throw new BadInputException(faultPlace, Context + Wording.Of(error)) { Advice = Advice.For(error) };
    }

    private void Drain(bool isFinal)
    {
        int written = Decode(isFinal, out int consumed);
        output.Write(_bytes, 0, written);
        Length += written;
        if (isFinal)
            return;

        // The run that is cut keeps its place and gets a negative start.
        _runs.RemoveRange(0, RunAt(consumed));
        for (int i = 0; i < _runs.Count; i++)
            _runs[i] = (_runs[i].Start - consumed, _runs[i].Place);
        _symbols.AsSpan(consumed.._count).CopyTo(_symbols);
        _count -= consumed;
    }

    private int RunAt(int index) => _runs.FindLastIndex(run => run.Start <= index);
}
