namespace Base64Gen;

/// <summary>Lets generic code name a codec. A declared type that is not static implements it, from C# 11 on.</summary>
public interface ICodec
{
    /// <summary>The codec as an object.</summary>
    static abstract Codec Instance { get; }
}
