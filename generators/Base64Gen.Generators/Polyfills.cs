namespace System.Runtime.CompilerServices;

/// <summary>Records need this, and netstandard2.0 lacks it.</summary>
internal static class IsExternalInit;

/// <summary>Lets a collection expression make a list of our own. netstandard2.0 lacks this too.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class CollectionBuilderAttribute(Type builderType, string methodName) : Attribute
{
    public Type BuilderType => builderType;

    public string MethodName => methodName;
}
