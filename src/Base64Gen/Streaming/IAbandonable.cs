namespace Base64Gen.Streaming;

/// <summary>Lets one of our streams tell another, which it is about to dispose, that it wrote only a part.</summary>
internal interface IAbandonable
{
    /// <summary>Keeps disposing from finishing the output.</summary>
    void Abandon();
}
