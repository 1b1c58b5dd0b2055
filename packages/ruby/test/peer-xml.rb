# The peer's XML. As in the original, it keeps only instance variables, and escapes nothing.
module PeerXml
  def self.dump(value, ids = {}.compare_by_identity)
    tag = value.class.name.gsub('::', '.')
    return "<#{tag} />" if [nil, true, false].include?(value)
    return %(<#{tag} v="#{value}" />) if value.is_a?(Numeric)
    return "<Symbol >#{value}</Symbol>" if value.is_a?(Symbol)
    return %(<#{tag} idref="#{ids[value]}" />) if ids.key?(value)

    %(<#{tag} id="#{ids[value] = ids.size + 1}" >#{contents(value, ids)}</#{tag}>)
  end

  def self.contents(value, ids)
    return value if value.is_a?(String)
    return (value.is_a?(Hash) ? value.flatten : value).map { |item| dump(item, ids) }.join if value in Array | Hash

    value.instance_variables.map { |name| "<#{name[1..]} >#{dump(value.instance_variable_get(name), ids)}</#{name[1..]}>" }.join
  end

  def self.load(text)
    require 'rexml/document'
    read(REXML::Document.new(text.dup.force_encoding('UTF-8')).root, {})
  end

  def self.read(node, seen)
    return seen.fetch(node['idref']) if node['idref']

    text = node.texts.map(&:value).join
    case node.name
    when 'NilClass' then nil
    when 'TrueClass', 'FalseClass' then node.name == 'TrueClass'
    when 'Integer' then node['v'].to_i
    when 'Float' then node['v'].to_f
    when 'Symbol' then text.to_sym
    when 'String' then seen[node['id']] = text
    else fill(seen[node['id'] || raise('no id')] = Object.const_get(node.name.gsub('.', '::')).allocate, node, seen)
    end
  end

  def self.fill(made, node, seen)
    case made
    when Array then node.elements.each { |item| made << read(item, seen) }
    when Hash then node.elements.each_slice(2) { |key, item| made[read(key, seen)] = read(item, seen) }
    else node.elements.each { |field| made.instance_variable_set("@#{field.name}", read(field.children.first, seen)) }
    end
    made
  end
end
