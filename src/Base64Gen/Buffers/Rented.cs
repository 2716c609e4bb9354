namespace Base64Gen.Buffers;

/// <summary>A pooled buffer that is cleared before it goes back, since it may have held a secret. Dispose it once.</summary>
internal readonly struct Rented<T>(int length) : IDisposable
{
    /// <summary>May be longer than <see cref="Length"/>; the excess must not be written.</summary>
    public T[] Array { get; } = ArrayPool<T>.Shared.Rent(length);

    public int Length { get; } = length;

    public Span<T> Span => new(Array, 0, Length);

    public void Dispose()
    {
        Span.Clear();
        ArrayPool<T>.Shared.Return(Array);
    }
}
