namespace Base64Gen.Streaming;

/// <summary>
/// Encodes or decodes input that arrives in pieces: put a piece in <see cref="GetRoom"/>, <see cref="Advance"/> past it,
/// and <see cref="Convert"/>. It holds back what later input could change.
/// </summary>
internal interface IIncrementalConverter<TInput, TOutput> : IDisposable
{
    /// <summary>Whether <see cref="Convert"/> must be called before more input is put in.</summary>
    bool IsDue { get; }

    /// <summary>The room that <see cref="Convert"/> needs now.</summary>
    int MostOutput { get; }

    /// <summary>Where the next piece is to be put. It may be shorter than <paramref name="wanted"/>.</summary>
    ArraySegment<TInput> GetRoom(int wanted);

    /// <summary>Takes this much of the room as input.</summary>
    void Advance(int count);

    /// <summary>Writes the output that is certain, up to any fault, and returns its length.</summary>
    /// <param name="destination">At least <see cref="MostOutput"/> long.</param>
    /// <param name="isFinal">Whether the input has ended.</param>
    int Convert(Span<TOutput> destination, bool isFinal);

    /// <summary>Throws if a fault has stopped the conversion for good. Call it once the output has been passed on.</summary>
    void ThrowIfFaulted();
}
