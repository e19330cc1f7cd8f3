package org.simpol.dsl.scoping;

import com.google.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.simpol.dsl.model.Topology;
import org.simpol.dsl.netplan.Link;
import org.simpol.dsl.netplan.NetplanPackage;
import org.simpol.dsl.netplan.Network;
import org.simpol.dsl.netplan.Node;

/** A name stands for the first node or link of that name in the same file, before or after it. */
public final class NetplanScopeProvider implements IScopeProvider {
  private final IResourceScopeCache cache;

  @Inject
  NetplanScopeProvider(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    EClass type = reference.getEReferenceType();
    return cache.get(
        type,
        context.eResource(),
        () -> scope((Network) EcoreUtil.getRootContainer(context), type));
  }

  private static IScope scope(Network network, EClass type) {
    Map<String, IEObjectDescription> named = new LinkedHashMap<>();
    if (type == NetplanPackage.Literals.NODE) {
      for (Node node : Topology.nodesOf(network)) {
        named.putIfAbsent(node.getName(), describe(node.getName(), node));
      }
    } else {
      for (Link link : network.getLinks()) {
        if (link.getName() != null) {
          named.putIfAbsent(link.getName(), describe(link.getName(), link));
        }
      }
    }
    return MapBasedScope.createScope(IScope.NULLSCOPE, named.values());
  }

  private static IEObjectDescription describe(String name, EObject element) {
    return EObjectDescription.create(QualifiedName.create(name), element);
  }
}
